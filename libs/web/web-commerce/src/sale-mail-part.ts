import { manyService, type Service } from '@mortise/modules';
import type { Sale } from '@mortise/sale';
import type { MailAttachment, Translate } from '@mortise/web-core';

/** A mail to a shopper about their sale, as it is being written. */
export interface SaleMail {
  /** More occasions may come, so a part adds nothing for one that it does not know. */
  readonly occasion:
    | 'confirmation'
    | 'payment'
    | 'shipment'
    | 'cancellation'
    | 'part-cancellation'
    | 'credit'
    | 'refund'
    | 'failed-refund';
  /** The event that causes the mail. Its other listeners may not have heard of it yet. */
  readonly eventId: string;
  /** The sale as it stands now, which may be later than the event. */
  readonly sale: Sale;
  /** Only a mail about a refund has one. */
  readonly refundId?: string | undefined;
  readonly locale: string;
  readonly t: Translate;
}

/** What a part adds to a mail. All of its text is plain, and already translated. */
export interface SaleMailAddition {
  readonly paragraphs?: readonly string[];
  /** `path` is one of the shop's own, such as `/help`. The links are left out if the shop does not know its address. */
  readonly links?: readonly { readonly label: string; readonly path: string }[];
  readonly attachments?: readonly MailAttachment[];
}

/** Adds to the mail about a sale. It runs outside any transaction. If it throws, nothing is sent and the mail is tried again. */
export type SaleMailPart = (mail: SaleMail) => Promise<SaleMailAddition | undefined>;

/** The service through which modules add to the mail that shoppers get about their sales. */
export const SaleMailPart: Service<SaleMailPart, 'many'> = manyService('SaleMailPart');
