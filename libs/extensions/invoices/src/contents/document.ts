import type { Address } from '@mortise/address';
import type { Reduction } from '@mortise/checkout';
import type { Payee } from '@mortise/payment-method';
import type { TaxPart } from '@mortise/pricing';

// These are stored as JSON for good, so a member may be added only if it is optional.
// Plain numbers are minor units of the document's currency, and days are written as 2026-12-31.

/** A seller or a buyer. */
export interface Party {
  readonly address: Address;
  readonly company?: string | undefined;
  readonly taxId?: string | undefined;
  readonly email?: string;
  readonly phone?: string;
}

/** Something that is charged or credited, and taxed in one way. */
export interface DocumentLine {
  /** The id of the sale's line. Shipping, fees and adjustments have none. */
  readonly lineId?: string;
  readonly name: string;
  readonly sku?: string | null;
  readonly details?: string;
  readonly quantity: number;
  /** The price, the discount and the amount include tax if the document's prices do. */
  readonly unitPrice: number;
  readonly discount: number;
  readonly amount: number;
  readonly net: number;
  /** Its place in the document's `taxes`. */
  readonly taxIndex: number;
}

/** What a document charges or credits. */
export interface Amounts {
  readonly lines: readonly DocumentLine[];
  /** A credit note lists the same ways of taxing as its invoice, in the same order. */
  readonly taxes: readonly TaxPart[];
}

interface Common extends Amounts {
  readonly saleId: string;
  readonly saleNumber: string;
  readonly orderedOn: string;
  readonly locale: string;
  readonly currency: string;
  readonly taxIncluded: boolean;
  readonly seller: Party;
  readonly buyer: Party;
  /** Absent if nothing is shipped. */
  readonly deliverTo?: Address | undefined;
  readonly footer: string;
}

/** How payment stood when an invoice was issued. */
export interface PaymentTerms {
  readonly paid: readonly { readonly label: string; readonly amount: number }[];
  readonly method?: string | undefined;
  readonly dueOn?: string | undefined;
  readonly reference?: string | undefined;
  readonly instructions?: string | undefined;
  readonly payee?: Payee | undefined;
}

/** What an invoice says. */
export interface InvoiceContents extends Common {
  readonly kind: 'invoice';
  readonly discounts: readonly string[];
  readonly payment: PaymentTerms;
}

/** What a credit note is for. */
export type Credit = Reduction;

/** What a credit note says. Its amounts are positive. */
export interface CreditNoteContents extends Common {
  readonly kind: 'credit-note';
  readonly corrects: Pick<Issue, 'number' | 'issuedOn'>;
  readonly cause: Credit;
}

/** What a document gains when it is issued. */
export interface Issue {
  readonly id: string;
  readonly number: string;
  readonly issuedOn: string;
}

/** An issued invoice. */
export type Invoice = InvoiceContents & Issue;

/** An issued credit note. */
export type CreditNote = CreditNoteContents & Issue;

/** An issued document. It never changes. */
export type Document = Invoice | CreditNote;

/** Adds up one figure of each entry. */
export function totalOf<T>(entries: readonly T[], figure: (entry: T) => number): number {
  return entries.reduce((total, entry) => total + figure(entry), 0);
}

/** A document's total with tax. */
export function grossOf({ taxes }: Pick<Amounts, 'taxes'>): number {
  return totalOf(taxes, ({ net, tax }) => net.amount + tax.amount);
}

/** What an invoice asks the buyer to pay. */
export function dueOf(invoice: InvoiceContents): number {
  return grossOf(invoice) - totalOf(invoice.payment.paid, ({ amount }) => amount);
}

/** The ways of taxing that a document's lines use. */
export function taxesInUse({ lines, taxes }: Amounts): TaxPart[] {
  return taxes.filter((_, index) => lines.some(({ taxIndex }) => taxIndex === index));
}
