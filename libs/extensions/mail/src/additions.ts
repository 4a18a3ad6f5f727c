import { withQuery, type SaleMail, type SaleMailPart } from '@mortise/web-kit';
import type { Letter, Line } from './letter.js';

/** What an address must say to open in a sale's market and language. What goes without saying is left out. */
export type EditionQuery = Readonly<Record<'market' | 'locale', string | undefined>>;

/** The letter with its link to the sale, and with what other modules add. */
export async function completed(
  letter: Letter,
  mail: SaleMail,
  parts: readonly SaleMailPart[],
  publicUrl: string,
  edition: EditionQuery,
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
      additions.flatMap(({ links = [] }) =>
        links.map(({ label, path }) => link(label, within(edition, path))),
      ),
    ],
    attachments: additions.flatMap(({ attachments = [] }) => attachments),
  };
}

function within({ market, locale }: EditionQuery, path: string): string {
  // A sale's own pages know its market and language, and must open after its market has closed.
  if ((!market && !locale) || /^\/?sales\//.test(path)) return path;
  return path.replace(/^[^#]*/, (address) =>
    withQuery(address, { ...(market && { market }), ...(locale && { locale }) }),
  );
}
