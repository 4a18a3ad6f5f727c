import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { receiveMail, scratchFolder } from '@mortise/testing';
import { expect, it } from 'vitest';
import { createPostbox } from './postbox.js';

const from = 'The Shop <shop@example.com>';
const letter = {
  to: "o'neil@example.com",
  subject: 'Grüße\r\nBcc: other@example.com',
  text: '<b>x</b> =1+1\n.\nEnd\n',
};

it('sends by SMTP to the one recipient, with the text as text', async () => {
  const { url, mails } = await receiveMail();
  await createPostbox({ smtpUrl: url, from })('evt_1', letter);
  expect(mails).toMatchObject([
    {
      recipients: [letter.to],
      from: { address: 'shop@example.com' },
      messageId: '<evt_1@example.com>',
      text: letter.text,
    },
  ]);
  expect([mails[0].bcc, mails[0].html]).toEqual([undefined, undefined]);
});

it('fails when the server refuses, so that the mail is tried again', async () => {
  const { url } = await receiveMail({ refuse: true });
  await expect(createPostbox({ smtpUrl: url, from })('evt_1', letter)).rejects.toThrow(
    'Mailbox full',
  );
});

it('does not send a password to a server that has no TLS', async () => {
  const { url, mails } = await receiveMail();
  await expect(
    createPostbox({ smtpUrl: url.replace('//', '//shop:sesame@'), from })('evt_1', letter),
  ).rejects.toThrow(/TLS/);
  expect(mails).toEqual([]);
});

it('writes to a folder when there is no server, once for each id', async () => {
  const folder = join(scratchFolder(), 'mail');
  const send = createPostbox({ smtpUrl: '', from, folder });
  await send('evt_1', letter);
  await send('evt_1', letter);
  expect(readdirSync(folder)).toEqual(['evt_1.eml']);
  expect(readFileSync(join(folder, 'evt_1.eml'), 'utf8')).toContain("To: o'neil@example.com");
});
