import { parseAddress, parseEmail } from '@mortise/address';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { Payer, PaymentMarket } from '@mortise/payment-method';
import type { BuyerDirectory, DeliveryChoice } from '@mortise/pricing';
import type { Shopping } from '@mortise/sale';
import type { CheckoutNeeds } from '../needs.js';
import { offeredIn, offeredTo, requireMethod, shopperOf } from '../offered-methods.js';
import type { CheckoutRequest, NamedPart } from '../placing/checkout-request.js';
import {
  balanceOf,
  isSameSource,
  lookUp,
  noFunds,
  requireFewParts,
} from '../placing/part-sources.js';
import { parseInput } from '../placing/payment-input.js';
import { tenderOf } from '../placing/tender.js';
import { createAppliedStore } from './applied-store.js';
import { choiceOf, partChoicesFor, type PaymentChoice } from './payment-choice.js';
import { priceFor, quotePayment, type PaymentQuery, type PaymentQuote } from './payment-quote.js';

/** What a shopper can choose between before checkout. Nothing here moves money. Call none of it inside a transaction. */
export interface PaymentChoices {
  /** Every method that this payer is offered, with those that pay in part last. A rollout to a share of shoppers knows a guest by `basketId`. With `where`, only those that take its currency. */
  list(payer: Payer, basketId?: string, where?: PaymentMarket): Promise<readonly PaymentChoice[]>;
  /** A basket with the ways in which it can be paid. */
  quote(basketId: string, query: PaymentQuery): Promise<PaymentQuote>;
  /** The total that a request would have been quoted, with its method's fee if that is due. It looks the request's parts up. */
  totalFor(request: CheckoutRequest): Promise<Money>;
  /** Remembers funds for a basket in its present currency: their account, and never the input. Throws `no-funds` if they are empty. */
  apply(basketId: string, part: NamedPart, payer: Payer): Promise<void>;
  /** Forgets applied funds, if they are there. */
  remove(basketId: string, method: string, account: string): Promise<void>;
}

/** The service through which pages and routes show the ways to pay. */
export const PaymentChoices: Service<PaymentChoices, 'one'> = oneService('PaymentChoices');

/** What `createPaymentChoices` needs. */
export interface PaymentChoicesNeeds extends Pick<
  CheckoutNeeds,
  'database' | 'clock' | 'logger' | 'paymentMethods' | 'partMethods' | 'settings'
> {
  readonly shopping: Pick<Shopping, 'getBasket'>;
  /** For methods that are offered to a group. */
  readonly buyers?: BuyerDirectory | undefined;
}

/** Makes the `PaymentChoices` on a database that has `checkoutSchema`. */
export function createPaymentChoices(needs: PaymentChoicesNeeds): PaymentChoices {
  const { database, shopping, buyers, paymentMethods, partMethods = [] } = needs;
  const applied = createAppliedStore(needs);

  return {
    async list(given, basketId, where) {
      const payer = where ? { ...given, currency: where.currency } : given;
      const { customerId: id } = payer;
      const guest = basketId === undefined ? undefined : { id: basketId };
      const shopper = id === null ? guest : { id, groups: (await buyers?.buyerOf(id))?.groups };
      return [
        ...offeredTo(needs, offeredIn(paymentMethods, where), shopper).map((method) =>
          choiceOf(method, false),
        ),
        ...(await partChoicesFor(offeredTo(needs, partMethods, shopper), payer)),
      ];
    },

    quote: (basketId, query) => quotePayment(needs, basketId, query),

    async totalFor(request) {
      const { basketId, shippingMethod, feesFor } = request;
      const [email, destination] = [
        parseEmail(request.email),
        parseAddress(request.shippingAddress),
      ];
      const choice: DeliveryChoice = { email, destination, shippingMethod, feesFor };
      const plain = await shopping.getBasket(basketId, choice);
      const sales = { currencyOf: () => Promise.resolve(plain.currency) };
      const tender = await tenderOf({ ...needs, sales }, request);
      return (await priceFor(needs, plain, choice, tender)).basket.totals.total;
    },

    async apply(basketId, { method: id, input }, given) {
      const basket = await shopping.getBasket(basketId);
      const payer = { ...given, currency: basket.currency };
      if (basket.status !== 'open')
        throw new MortiseError('conflict', 'basket-closed', 'This basket has been checked out.');
      const offered = offeredTo(needs, partMethods, shopperOf(basketId, basket));
      const method = requireMethod(offered, id, 'method for part payments');
      const source = await lookUp(method, parseInput(method.inputs, input, 'input'), payer);
      const balance = await balanceOf(needs, source, payer);
      if (balance?.currency !== basket.currency || balance.amount <= 0) throw noFunds(source);

      await database.transaction(async () => {
        await database.lock(`applied funds ${basketId}`);
        const earlier = await applied.of(basketId, payer);
        if (earlier.some((one) => isSameSource(one, source))) return;
        requireFewParts(earlier.length + 1);
        await applied.add(basketId, source, payer);
      });
    },

    remove: (basketId, method, account) => applied.remove(basketId, { method, account }),
  };
}
