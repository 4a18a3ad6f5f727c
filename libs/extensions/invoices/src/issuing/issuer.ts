import { completionOf, nextReduction, type Checkout, type Purchase } from '@mortise/checkout';
import type { Customers } from '@mortise/customer';
import type { Database } from '@mortise/database';
import { MortiseError, dayOf, oneService, type Clock, type Service } from '@mortise/modules';
import type { PaymentMethod } from '@mortise/payment-method';
import type { Sale, Sales } from '@mortise/sale';
import { translatorFor, type Translations, type WebSettings } from '@mortise/web-kit';
import { creditAmounts } from '../contents/credit-amounts.js';
import type {
  Credit,
  CreditNoteContents,
  Document,
  Invoice,
  InvoiceContents,
  Party,
} from '../contents/document.js';
import { invoiceAmounts } from '../contents/invoice-amounts.js';
import { paymentTermsOf } from '../contents/payment-terms.js';
import { sellerOf, type SellerSettings } from '../settings.js';
import { createDocumentStore } from './document-store.js';

/** Issues documents. Each call is safe to repeat and to race, and answers with all of the sale's documents, oldest first. */
export interface Issuer {
  /** Issues whatever the sale lacks. Pass `completedAt` if an event has said when it completed. */
  bringUpToDate(saleId: string, completedAt?: Date): Promise<readonly Document[]>;
  /** The same, even for a sale from before the seller was set. Throws `cannot-invoice`. */
  issueFor(saleId: string): Promise<readonly Document[]>;
  /** Why a sale cannot get an invoice, if so. */
  objectionTo(purchase: Purchase): string | undefined;
}

/** The service through which this library's listener, mail and routes share one issuer. */
export const Issuer: Service<Issuer, 'one'> = oneService('InvoiceIssuer');

interface IssuerNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
  readonly checkout: Checkout;
  readonly customers: Customers | undefined;
  readonly methods: readonly PaymentMethod[];
  readonly translations: readonly Translations[];
  readonly web: WebSettings;
  readonly settings: SellerSettings;
}

/** Makes the issuer. The first one to find the seller set records the moment from which sales are invoiced. */
export async function createIssuer(needs: IssuerNeeds): Promise<Issuer> {
  const { database, clock, sales, checkout, settings, translations } = needs;
  const store = createDocumentStore(database, clock);
  const seller = sellerOf(settings);
  const since = seller && (await store.open());

  async function invoiceOf(purchase: Purchase, from: Party): Promise<InvoiceContents> {
    const { sale } = purchase;
    const locale = sale.locale ?? needs.web.locales[0] ?? 'en-US';
    const t = translatorFor(locale, translations);
    return {
      kind: 'invoice',
      saleId: sale.id,
      saleNumber: sale.number,
      orderedOn: dayOf(clock, sale.placedAt),
      locale,
      currency: sale.currency,
      taxIncluded: sale.taxIncluded,
      seller: from,
      buyer: await buyerOf(sale, needs.customers),
      deliverTo: sale.shipping ? sale.shippingAddress : undefined,
      footer: settings.footer,
      discounts: sale.discounts
        .filter(({ amount }) => amount.amount > 0)
        .map((one) => t(one.label)),
      payment: paymentTermsOf(needs, purchase, t),
      ...invoiceAmounts(sale, t),
    };
  }

  function creditNoteOf(
    sale: Sale,
    invoice: Invoice,
    documents: readonly Document[],
    cause: Credit,
  ): CreditNoteContents {
    const { saleId, saleNumber, orderedOn, locale, currency, taxIncluded } = invoice;
    const earlier = documents.filter((one) => one.kind === 'credit-note');
    return {
      kind: 'credit-note',
      ...{ saleId, saleNumber, orderedOn, locale, currency, taxIncluded, cause },
      corrects: { number: invoice.number, issuedOn: invoice.issuedOn },
      seller: seller ?? invoice.seller,
      buyer: invoice.buyer,
      deliverTo: invoice.deliverTo,
      footer: seller ? settings.footer : invoice.footer,
      ...creditAmounts(sale, invoice, earlier, cause, translatorFor(locale, translations)),
    };
  }

  async function update(
    saleId: string,
    wantsInvoice: (purchase: Purchase) => boolean,
  ): Promise<Document[]> {
    async function nextOf(
      purchase: Purchase,
      documents: readonly Document[],
    ): Promise<InvoiceContents | CreditNoteContents | undefined> {
      const invoice = documents.find((one) => one.kind === 'invoice');
      if (!invoice)
        return wantsInvoice(purchase) && seller ? invoiceOf(purchase, seller) : undefined;
      const earlier = documents.flatMap((one) => (one.kind === 'credit-note' ? [one.cause] : []));
      const credit = nextReduction(purchase, earlier);
      return credit && creditNoteOf(purchase.sale, invoice, documents, credit);
    }

    // Most calls find nothing to do, and take no lock.
    const known = await store.ofSales([saleId]);
    if (!(await nextOf(await checkout.get(saleId), known))) return known;
    return database.transaction(async () => {
      await sales.lock(saleId);
      const [purchase, documents] = [await checkout.get(saleId), await store.ofSales([saleId])];
      for (let next; (next = await nextOf(purchase, documents));)
        documents.push(await store.add(next, settings.numberPrefix));
      return documents;
    });
  }

  function objectionTo(purchase: Purchase): string | undefined {
    if (!seller) return "Invoices need the seller's name, address and tax number.";
    if (!completionOf(purchase)) return 'Only a sale that has completed gets an invoice.';
    return purchase.sale.email === '' ? "The buyer's details have been erased." : undefined;
  }

  return {
    objectionTo,
    bringUpToDate: (saleId, completedAt) =>
      update(saleId, (purchase) => {
        const at = completedAt ?? completionOf(purchase);
        return at !== undefined && since !== undefined && at >= since && purchase.sale.email !== '';
      }),
    issueFor: (saleId) =>
      update(saleId, (purchase) => {
        const objection = objectionTo(purchase);
        if (objection) throw new MortiseError('conflict', 'cannot-invoice', objection);
        return true;
      }),
  };
}

async function buyerOf(sale: Sale, customers: Customers | undefined): Promise<Party> {
  const id = sale.buyer?.customerId;
  const account = id && (await customers?.buyerOf(id)) ? await customers?.get(id) : undefined;
  return {
    address: sale.billingAddress ?? sale.shippingAddress,
    company: account?.details.company ?? undefined,
    taxId: sale.buyerTaxId ?? account?.details.taxId ?? undefined,
  };
}
