import { oneService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { Notification } from '@mortise/payment-method';
import type { PricedBasket, Sale } from '@mortise/sale';
import { anonymise } from './anonymise.js';
import { cancelSale } from './cancel.js';
import { disputeFlags } from './disputes/dispute-flags.js';
import { recordPayment } from './invoice-payment.js';
import { join } from './join.js';
import type { CheckoutNeeds, SaleRecord } from './needs.js';
import { checkMethods, offeredIn, offeredTo, shopperOf } from './offered-methods.js';
import type { CheckoutRequest } from './placing/checkout-request.js';
import { submit } from './placing/submit.js';
import { purchaseOf, type Purchase } from './purchase.js';
import { refundSale, requestRefund } from './refunds/merchant-refund.js';
import type { RefundOrder } from './refunds/refund-order.js';
import { refundIn, type Refund } from './refunds/refund.js';
import { bookOldRefunds } from './released.js';

/** Payment for sales. Apart from `recordPayment`, `requestRefund`, `anonymise` and the readers, call nothing here inside a transaction. */
export interface Checkout {
  /** The ways to pay that everyone is offered, or that one basket is. */
  paymentMethods(
    basket?: Pick<PricedBasket, 'id' | 'buyer' | 'totals' | 'market'>,
  ): readonly { readonly id: string; readonly label: string }[];
  /** Freezes the basket and starts its payment. A repeat gets the same sale, with `isNew` false. */
  submit(request: CheckoutRequest): Promise<Purchase & { readonly isNew: boolean }>;
  /** Reads a sale with its payment, or throws `sale-not-found`. */
  get(saleId: string): Promise<Purchase>;
  /** Adds their payments to many sales in one call. */
  withPayments(sales: readonly Sale[]): Promise<readonly Purchase[]>;
  /** The money that has come for a sale, oldest first. */
  receiptsOf(saleId: string): Promise<readonly { readonly amount: Money; readonly at: Date }[]>;
  /** The same for many sales in one call, by their ids. */
  receiptsOfEach?(
    saleIds: readonly string[],
  ): Promise<ReadonlyMap<string, readonly { readonly amount: Money; readonly at: Date }[]>>;
  /** The ids of the sales whose payment has this reference, whatever its case and spaces. Pass them to a list as `foundIds`. */
  saleIdsWithReference?(reference: string): Promise<readonly string[]>;
  /** Asks the provider about an open payment, as when the shopper comes back from its page. */
  refresh(saleId: string): Promise<Purchase>;
  /** Takes a provider's notification. It resolves once the news is stored, and throws if it should be sent again. */
  notify(methodId: string, notification: Notification): Promise<void>;
  /** For the shopper: gives up an open payment and reopens the basket, unless it is too late. */
  abandon(saleId: string): Promise<Purchase>;
  /** For the merchant: cancels what has not shipped and frees its stock. It sends no money, but a sale that it cancels owes what was paid, and an unpaid invoice is reduced. */
  cancel(saleId: string): Promise<Purchase>;
  /** For the merchant: records money received, in minor units, for a sale whose payment is due. */
  recordPayment(saleId: string, amount: number): Promise<Purchase>;
  /** For the merchant: pays money back. Its units move at once, and the reconciler finishes it if the provider does not. */
  refund(order: RefundOrder): Promise<Purchase & { readonly refund: Refund }>;
  /** Stores a refund in the caller's transaction, and calls no provider. `refund` with the same key sends it, and so does the reconciler. */
  requestRefund(order: RefundOrder): Promise<Refund>;
  /** Removes the shopper's name and addresses from a sale and its payment, or throws `sale-unfinished`. */
  anonymise(saleId: string): Promise<void>;
  /** Follows up payments and refunds left open by a crash, a silent provider or a shopper who left. Returns how many. Calls may overlap, and `signal` ends one early. */
  reconcile(signal?: AbortSignal): Promise<number>;
}

/** The service through which pages and routes take payment. */
export const Checkout: Service<Checkout, 'one'> = oneService('Checkout');

/** Makes the checkout on a database that has `checkoutSchema`. */
export function createCheckout(needs: CheckoutNeeds): Checkout {
  checkMethods(needs);
  const context = join(needs);
  const { sales, payments } = context;

  const flags = [...disputeFlags, ...(needs.flags ?? [])];

  function flagged(record: SaleRecord): Purchase {
    const purchase = purchaseOf(record);
    const raised = flags.filter((flag) => flag.isRaisedFor(purchase));
    return raised.length > 0 ? { flags: raised.map(({ name }) => name), ...purchase } : purchase;
  }

  return {
    paymentMethods: (basket) =>
      offeredTo(
        needs,
        offeredIn(
          needs.paymentMethods,
          basket && { currency: basket.totals.total.currency, market: basket.market },
        ),
        basket && shopperOf(basket.id, basket),
      )
        .filter(
          (method) =>
            !basket?.totals.total.amount || !method.objectionTo?.({ amount: basket.totals.total }),
        )
        .map(({ id, label }) => ({ id, label })),
    submit: (request) => submit(context, request),
    get: async (saleId) => flagged(await payments.recordOf(await sales.get(saleId))),
    withPayments: async (many) => (await payments.recordsOf(many)).map(flagged),
    receiptsOf: async (saleId) =>
      (await payments.receiptsOf([saleId])).map(({ amount, at }) => ({ amount, at })),
    async receiptsOfEach(saleIds) {
      const bySale = new Map(saleIds.map((id) => [id, Array<{ amount: Money; at: Date }>()]));
      for (const { orderId, amount, at } of await payments.receiptsOf(saleIds))
        bySale.get(orderId)?.push({ amount, at });
      return bySale;
    },
    saleIdsWithReference: (reference) => payments.orderIdsWithReference(reference),
    refresh: async (saleId) => flagged(await payments.refresh(await payments.current(saleId))),
    notify: (methodId, notification) => payments.notify(methodId, notification),
    abandon: async (saleId) => flagged(await payments.giveUp(await payments.current(saleId))),
    cancel: async (saleId) => flagged(await cancelSale(context, saleId)),
    recordPayment: async (saleId, amount) => flagged(await recordPayment(context, saleId, amount)),
    async refund(order) {
      const { record, refund } = await refundSale(context, order);
      return { ...flagged(record), refund: refundIn(record, refund) };
    },
    async requestRefund(order) {
      const { record, refund } = await requestRefund(context, order);
      return refundIn(record, refund);
    },
    anonymise: (saleId) => anonymise(context, saleId),
    reconcile: (signal) => bookOldRefunds(context).then(() => payments.reconcile(signal)),
  };
}
