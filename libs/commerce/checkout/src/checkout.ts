import { oneService, type Service, type Shopper } from '@mortise/modules';
import type { Notification, PaymentOffer } from '@mortise/payment-method';
import type { Sale } from '@mortise/sale';
import { cancelSale } from './cancel.js';
import { recordPayment } from './invoice-payment.js';
import { refundSale, type RefundOrder } from './merchant-refund.js';
import { contextOf, type CheckoutNeeds } from './needs.js';
import { notify } from './notify.js';
import { checkMethodIds, offeredTo } from './offered-methods.js';
import { purchaseOf, type Purchase } from './purchase.js';
import { giveUp, lookUp } from './pursue.js';
import { reconcile } from './reconcile.js';
import type { Refund } from './refund.js';
import { standingFor, standingOf, standingsOf } from './standing.js';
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
  /** Takes a provider's notification. It resolves once the news is stored, and throws if it should be sent again. */
  notify(methodId: string, notification: Notification): Promise<void>;
  /** For the shopper: gives up an open payment and reopens the basket, unless it is too late. */
  abandon(saleId: string): Promise<Purchase>;
  /** For the merchant: cancels a sale and frees its stock. Money that was counted before stays until it is refunded. */
  cancel(saleId: string): Promise<Purchase>;
  /** For the merchant: records money received, in minor units, for a sale whose payment is due. */
  recordPayment(saleId: string, amount: number): Promise<Purchase>;
  /** For the merchant: pays money back. A refund that has not `succeeded` yet is finished by the reconciler. */
  refund(order: RefundOrder): Promise<Purchase & { readonly refund: Refund }>;
  /** Follows up payments and refunds left open by a crash, a silent provider or a shopper who left. Returns how many. */
  reconcile(): Promise<number>;
}

/** The service through which pages and routes take payment. */
export const Checkout: Service<Checkout, 'one'> = oneService('Checkout');

/** Makes the checkout on a database that has `checkoutSchema`. */
export function createCheckout(needs: CheckoutNeeds): Checkout {
  checkMethodIds(needs);
  const context = contextOf(needs);

  return {
    paymentMethods: (offer) =>
      offeredTo(needs, offer?.shopper)
        .filter((method) => !offer || offer.amount.amount === 0 || !method.objectionTo?.(offer))
        .map(({ id, label }) => ({ id, label })),
    submit: (request) => submit(context, request),
    get: async (saleId) => purchaseOf(await standingFor(context, await needs.sales.get(saleId))),
    withPayments: async (sales) => (await standingsOf(context, sales)).map(purchaseOf),
    refresh: async (saleId) => purchaseOf(await lookUp(context, await standingOf(context, saleId))),
    notify: (methodId, notification) => notify(context, methodId, notification),
    abandon: async (saleId) => purchaseOf(await giveUp(context, await standingOf(context, saleId))),
    cancel: async (saleId) => purchaseOf(await cancelSale(context, saleId)),
    recordPayment: async (saleId, amount) =>
      purchaseOf(await recordPayment(context, saleId, amount)),
    async refund(order) {
      const { standing, refund } = await refundSale(context, order);
      return { ...purchaseOf(standing), refund };
    },
    reconcile: () => reconcile(context),
  };
}
