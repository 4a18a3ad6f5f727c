import { join } from 'node:path';
import { Users } from '@mortise/access';
import { hashPassword } from '@mortise/credentials';
import { closeAfter, receiveMail, scratchFolder } from '@mortise/testing';
import sharp from 'sharp';
import { createShop } from './index.js';

export const owner = { email: 'greta@teekontor.example', password: 'ein langes Passwort' };

/** A shop with nothing but one user and a mail server, the two things that the admin cannot give it. */
export async function emptyShop() {
  const mail = await receiveMail();
  const shop = await createShop({
    settings: {
      database: { url: join(scratchFolder(), 'shop.db') },
      mail: { smtpUrl: mail.url },
      web: { port: 0 },
      log: { level: 'error' },
    },
  });
  const { url } = closeAfter(await shop.serve());
  const { services, stop } = await shop.start({ users: Users });
  const passwordHash = await hashPassword(owner.password);
  await services.users.save({ email: owner.email, role: 'admin', passwordHash });
  await stop();
  return { url, mail };
}

/** A picture of one colour, for a file field. */
export async function photo(background, height = 300) {
  const picture = sharp({ create: { width: 300, height, channels: 3, background } });
  return { name: 'Foto.png', mimeType: 'image/png', buffer: await picture.png().toBuffer() };
}

/** Fills fields by their labels. A list is files, a boolean a box, and `{ label }` a choice. */
export async function fill(page, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const field = page.getByLabel(label, { exact: true }).filter({ visible: true }).first();
    if (Array.isArray(value)) await field.setInputFiles(value);
    else if (typeof value === 'boolean') await field.setChecked(value);
    else if (typeof value === 'string') await field.fill(value);
    else await field.selectOption(value);
  }
}

/** The text with one plain space for every run of white space, also that before `€`. */
export const plain = (text) => text.replace(/\s+/g, ' ');
