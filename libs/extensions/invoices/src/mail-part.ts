import type { Checkout } from '@mortise/checkout';
import type { MailAttachment, SaleMail, SaleMailPart } from '@mortise/web-kit';
import type { Document } from './contents/document.js';
import { titleOf } from './contents/wording.js';
import type { Files } from './files.js';
import type { Issuer } from './issuing/issuer.js';
import { objectionToXml } from './xml/vat-breakdown.js';

interface MailPartNeeds {
  readonly issuer: Issuer;
  readonly files: Files;
  readonly checkout: Checkout;
}

const occasions: readonly SaleMail['occasion'][] = [
  'confirmation',
  'refund',
  'credit',
  'cancellation',
];

/** Attaches to a sale's mail the documents that it is about, and issues them if no listener has yet. */
export function createMailPart({ issuer, files, checkout }: MailPartNeeds): SaleMailPart {
  async function documentsFor({ occasion, sale, refundId }: SaleMail): Promise<Document[]> {
    const all = occasions.includes(occasion) ? await issuer.bringUpToDate(sale.id) : [];
    if (occasion === 'confirmation') return all.filter(({ kind }) => kind === 'invoice');
    const notes = all.filter((one) => one.kind === 'credit-note');
    if (occasion === 'cancellation' || notes.length === 0) return notes;
    if (occasion === 'refund') return notes.filter(({ cause }) => cause.refundId === refundId);
    // A mail about a credit does not say which, so it carries each note that has reduced the invoice.
    const credits = (await checkout.get(sale.id)).refunds.filter(({ credit }) => credit.amount > 0);
    return notes.filter(({ cause }) => credits.some(({ id }) => id === cause.refundId));
  }

  return async (mail) => {
    const { t } = mail;
    const documents = await documentsFor(mail);
    if (documents.length === 0) return undefined;
    const attachments: MailAttachment[] = [];
    for (const document of documents) {
      attachments.push(await files.of(document, 'pdf'));
      const isBusiness = Boolean(document.buyer.company ?? document.buyer.taxId);
      if (isBusiness && !objectionToXml(document))
        attachments.push(await files.of(document, 'xml'));
    }
    const titles = documents.map((one) => titleOf(one, t)).join(', ');
    return { attachments, paragraphs: [t('Attached: {documents}.', { documents: titles })] };
  };
}
