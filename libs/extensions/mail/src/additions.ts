import type { SaleMail, SaleMailPart } from '@mortise/web-kit';
import type { Letter, Line } from './letter.js';

/** The letter with its link to the sale, and with what other modules add. */
export async function completed(
  letter: Letter,
  mail: SaleMail,
  parts: readonly SaleMailPart[],
  publicUrl: string,
): Promise<Letter> {
  const additions = [];
  for (const part of parts) additions.push((await part(mail)) ?? {});
  const link = (label: string, path: string, isMain = false): Line =>
    publicUrl && { kind: 'link', label, url: publicUrl + path.replace(/^\/?/, '/'), isMain };
  return {
    ...letter,
    scope: mail.sale.market,
    paragraphs: [
      ...letter.paragraphs,
      ...additions.flatMap(({ paragraphs = [] }) => paragraphs.map((text) => [text])),
      [link(mail.t('See your order'), `/sales/${mail.sale.id}`, true)],
      additions.flatMap(({ links = [] }) => links.map(({ label, path }) => link(label, path))),
    ],
    attachments: additions.flatMap(({ attachments = [] }) => attachments),
  };
}
