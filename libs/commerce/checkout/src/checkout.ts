import { oneService, type Service, type Shopper } from '@mortise/modules';
import type { PaymentOffer } from '@mortise/payment-method';
import type { Sale } from '@mortise/sale';
import { createAttemptStore } from './attempt-store.js';
import { isOpen, type Attempt } from './attempt.js';
import { recordPayment } from './invoice-payment.js';
import type { CheckoutNeeds, Context } from './needs.js';
import { checkMethodIds, offeredTo } from './offered-methods.js';
import { purchaseOf, type Purchase, type Standing } from './purchase.js';
import { giveUp, lookUp, standingOf } from './pursue.js';
import { reconcile } from './reconcile.js';
import { submit, type CheckoutRequest } from './submit.js';

/** Payment for sales. Apart from `recordPayment` and the readers, call nothing here inside a transaction. */
export interface Checkout {
  /** The ways to pay that everyone is offered, or that this shopper is for this amount. */
  paymentMethods(
    offer?: PaymentOffer & { readonly shopper: Shopper },
  ): readonly { readonly id: string; readonly label: string }[];
  /** Freezes the basket and starts its payment. A repeat gets the same sale, with `isNew` false. */
  submit(request: CheckoutRequest): Promise<Purchase & { readonly isNew: boolean }>;
  /** Reads a sale with its payment, or throws `sale-not-found`. */
  get(saleId: string): Promise<Purchase>;
  /** Adds their payments to many sales in one call. */
  withPayments(sales: readonly Sale[]): Promise<readonly Purchase[]>;
  /** Asks the provider about an open payment, as when the shopper comes back from its page. */
  refresh(saleId: string): Promise<Purchase>;
  /** For the shopper: gives up an open payment and reopens the basket, unless it is too late. */
  abandon(saleId: string): Promise<Purchase>;
  /** For the merchant: cancels a sale and frees its stock. It pays nothing back. */
  cancel(saleId: string): Promise<Purchase>;
  /** For the merchant: records money received, in minor units, for a sale whose payment is due. */
  recordPayment(saleId: string, amount: number): Promise<Purchase>;
  /** Follows up payments left open by a crash, a silent provider or a shopper who left. Returns how many. */
  reconcile(): Promise<number>;
}

/** The service through which pages and routes take payment. */
export const Checkout: Service<Checkout, 'one'> = oneService('Checkout');

/** Makes the checkout on a database that has `checkoutSchema`. */
export function createCheckout(needs: CheckoutNeeds): Checkout {
  const { sales } = needs;
  const context: Context = { ...needs, attempts: createAttemptStore(needs.database) };

  checkMethodIds(needs);

  async function whileOpen(
    saleId: string,
    step: (context: Context, attempt: Attempt) => Promise<Standing>,
  ): Promise<Standing> {
    const standing = await standingOf(context, saleId);
    return standing.attempt && isOpen(standing.attempt)
      ? step(context, standing.attempt)
      : standing;
  }

  return {
    paymentMethods: (offer) =>
      offeredTo(needs, offer?.shopper)
        .filter((method) => !offer || offer.amount.amount === 0 || !method.objectionTo?.(offer))
        .map(({ id, label }) => ({ id, label })),

    submit: (request) => submit(context, request),

    async get(saleId) {
      const sale = await sales.get(saleId);
      const [attempt] = await context.attempts.ofSales([saleId]);
      return purchaseOf({ sale, attempt });
    },

    async withPayments(found) {
      const attempts = await context.attempts.ofSales(found.map(({ id }) => id));
      const bySale = new Map(attempts.map((attempt) => [attempt.saleId, attempt]));
      return found.map((sale) => purchaseOf({ sale, attempt: bySale.get(sale.id) }));
    },

    refresh: async (saleId) => purchaseOf(await whileOpen(saleId, lookUp)),
    abandon: async (saleId) => purchaseOf(await whileOpen(saleId, giveUp)),

    async cancel(saleId) {
      const { attempt } = await whileOpen(saleId, giveUp);
      return purchaseOf({ attempt, sale: await sales.cancel(saleId) });
    },

    recordPayment: async (saleId, amount) =>
      purchaseOf(await recordPayment(context, saleId, amount)),
    reconcile: () => reconcile(context),
  };
}
