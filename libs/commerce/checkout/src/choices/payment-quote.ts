import { MortiseError, messageOf } from '@mortise/modules';
import { subtract, type Money } from '@mortise/money';
import type { Payer, PaymentMethod } from '@mortise/payment-method';
import type { DeliveryChoice } from '@mortise/pricing';
import type { PricedBasket, Shopping } from '@mortise/sale';
import type { CheckoutNeeds } from '../needs.js';
import {
  allMethodsOf,
  offeredIn,
  offeredTo,
  requireMethod,
  shopperOf,
} from '../offered-methods.js';
import { requireEligible, requireNoObjection } from '../placing/eligibility.js';
import { feeIdOf, feesWith } from '../placing/method-fee.js';
import { spread, withoutRepeats } from '../placing/part-sources.js';
import { orderOf } from '../placing/payment-order.js';
import type { Tender } from '../placing/tender.js';
import { createAppliedStore } from './applied-store.js';
import { choiceOf, partChoicesFor, type PaymentChoice } from './payment-choice.js';

/** A page waits for a method's word on its eligibility for no longer than this. */
const PATIENCE_SECONDS = 3;

/** What a shopper has chosen so far. */
export interface PaymentQuery extends DeliveryChoice {
  readonly paymentMethod?: string | undefined;
  readonly payer: Payer;
  readonly locale?: string | undefined;
  /** What a browser prefers. Methods are told it if there is no `locale`, and it never names a line. */
  readonly guessedLocale?: string | undefined;
}

/** Funds that are applied to a basket, and what they would pay of it now. */
export interface AppliedFunds {
  readonly method: string;
  readonly account: string;
  readonly label: string;
  readonly amount: Money;
}

/** How a basket can be paid. */
export interface PaymentQuote {
  /** With the chosen method's fee, unless the applied funds cover all without it. */
  readonly basket: PricedBasket;
  /** The methods that can take the rest, each with its fee. While there is no rest, all that are offered. */
  readonly methods: readonly (PaymentChoice & { readonly fee: Money | null })[];
  /** The methods whose funds this payer can apply. */
  readonly partMethods: readonly PaymentChoice[];
  readonly applied: readonly AppliedFunds[];
  readonly rest: Money;
}

type Needs = Pick<
  CheckoutNeeds,
  'database' | 'clock' | 'logger' | 'paymentMethods' | 'partMethods' | 'settings'
> & {
  readonly shopping: Pick<Shopping, 'getBasket'>;
};
type Price = Pick<PaymentQuote, 'basket' | 'applied' | 'rest'>;

export async function quotePayment(
  needs: Needs,
  basketId: string,
  query: PaymentQuery,
): Promise<PaymentQuote> {
  const { paymentMethod = '', payer: given, guessedLocale, ...choice } = query;
  const plain = await needs.shopping.getBasket(basketId, choice);
  const payer = { ...given, currency: plain.currency };
  const locale = choice.locale ?? guessedLocale;
  const shopper = shopperOf(basketId, plain);
  if (paymentMethod !== '')
    requireMethod(offeredTo(needs, allMethodsOf(needs), shopper), paymentMethod);
  const offered = offeredTo(needs, offeredIn(needs.paymentMethods, plain), shopper);
  const keepers = offeredTo(needs, needs.partMethods ?? [], shopper);
  const remembered = keepers.length > 0 ? await createAppliedStore(needs).of(basketId, payer) : [];
  const sources = withoutRepeats(remembered).filter(({ method }) =>
    keepers.some(({ id }) => id === method),
  );

  const chosen = offered.find(({ id }) => id === paymentMethod);
  const price = await priceFor(needs, plain, choice, { method: chosen, sources, payer });
  const listed = async (method: PaymentMethod): Promise<PaymentQuote['methods']> => {
    try {
      const own =
        method === chosen
          ? price
          : await priceFor(needs, plain, choice, { method, sources, payer });
      if (own.rest.amount > 0) await requireFit(needs, method, own, { ...choice, payer, locale });
      const fee = own.basket.fees?.find(({ id }) => id === feeIdOf(method))?.amount ?? null;
      return [{ ...choiceOf(method, false), fee }];
    } catch (error) {
      if (!MortiseError.is(error))
        needs.logger.warn(
          { method: method.id, cause: messageOf(error) },
          'A payment method could not be quoted.',
        );
      return [];
    }
  };
  const methods = (await Promise.all(offered.map(listed))).flat();
  return { ...price, methods, partMethods: await partChoicesFor(keepers, payer) };
}

/** What a basket, given as priced with no method, comes to with one. */
export async function priceFor(
  needs: Needs,
  plain: PricedBasket,
  choice: DeliveryChoice,
  { method, sources, payer }: Omit<Tender, 'typed'>,
): Promise<Price> {
  const against = async (basket: PricedBasket): Promise<Price> => {
    const { parts, rest } = await spread(needs, sources, basket.totals.total, payer);
    return { basket, applied: parts, rest };
  };
  const feeless = await against(plain);
  if (!method?.feeFor || feeless.rest.amount === 0) return feeless;
  const feesFor = feesWith(method, choice.feesFor);
  return against(await needs.shopping.getBasket(plain.id, { ...choice, feesFor }));
}

async function requireFit(
  needs: Needs,
  method: PaymentMethod,
  { basket, rest }: Price,
  { payer, locale, destination }: PaymentQuery,
): Promise<void> {
  const order = orderOf(
    basket,
    { customerId: payer.customerId, locale },
    subtract(basket.totals.total, rest),
  );
  const question = {
    method,
    offer: { amount: rest, order: { ...order, country: destination?.country } },
  };
  requireNoObjection(needs, question);
  await requireEligible(
    needs,
    question,
    Math.min(PATIENCE_SECONDS, needs.settings.providerTimeoutSeconds),
  );
}
