import { parseAddress, parseEmail } from '@mortise/address';
import type { Checkout, CheckoutRequest, PaymentChoices } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import { MortiseError, type Clock } from '@mortise/modules';
import { formatMoney, type Money } from '@mortise/money';
import { allDiscountsOf, type DiscountNeeds } from '@mortise/pricing';
import type { PricedBasket, Shopping } from '@mortise/sale';
import { REFUSAL_MS, createRefusalStore } from './refusal-store.js';

/** For how many different shoppers one client's checkouts may fail, before its answers stop telling them apart. */
const MOST_SHOPPERS = 10;

interface DiscreetNeeds extends DiscountNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly shopping: Shopping;
  readonly choices: PaymentChoices | undefined;
}

type Submit = Checkout['submit'];
type Around = (submit: Submit, request: CheckoutRequest) => ReturnType<Submit>;

/**
 * A checkout must say when an address has used a promotion up, and that also says who has bought.
 * This keeps it out of the answers that can do without, and limits the rest. It wraps checkout
 * because it must write after a refusal, when the sale's transaction has been rolled back.
 */
export function createDiscreetCheckout(needs: DiscreetNeeds): Around {
  const { database, clock, shopping } = needs;
  const discounts = allDiscountsOf(needs);
  const refusals = createRefusalStore(database);

  /** The basket as anyone may see it, if what it costs can depend on who buys it. */
  async function atStake(
    request: CheckoutRequest,
  ): Promise<{ quote: PricedBasket; email: string } | undefined> {
    try {
      const email = parseEmail(request.email);
      const quote = await shopping.getBasket(request.basketId, {
        email,
        destination: parseAddress(request.shippingAddress),
        shippingMethod: request.shippingMethod,
      });
      if (quote.status !== 'open' || quote.discounts.length === 0) return undefined;
      const isPersonal = await discounts.hasPersonalLimit?.(quote.discounts.map(({ id }) => id));
      return isPersonal ? { quote, email } : undefined;
    } catch (error) {
      // Checkout refuses such a request itself, before it looks at any use.
      if (MortiseError.is(error) && ['invalid', 'not-found'].includes(error.kind)) return undefined;
      throw error;
    }
  }

  /** The quote's total with the fee of the request's payment method, if that is due. */
  async function quotedTotalOf(request: CheckoutRequest, { totals }: PricedBasket): Promise<Money> {
    try {
      return (await needs.choices?.totalFor(request)) ?? totals.total;
    } catch (error) {
      // Funds that were found a moment ago may be gone, and the refusal must still be counted.
      if (MortiseError.is(error)) return totals.total;
      throw error;
    }
  }

  const shoppersOf = async (client: string | undefined): Promise<number> =>
    client === undefined ? 0 : refusals.shoppersOf(client, clock.now());

  return async (submit, request) => {
    const { basketId, client, expectedTotal } = request;
    if ((await shoppersOf(client)) >= MOST_SHOPPERS && (await atStake(request)))
      throw tooManyTries();
    try {
      return await submit(request);
    } catch (error) {
      if (!MortiseError.is(error)) throw error;
      const found = await atStake(request);
      if (!found) throw error;
      const { quote, email } = found;
      const hasChanged = error.code === 'total-changed';
      const total = hasChanged ? await quotedTotalOf(request, quote) : quote.totals.total;
      const isTold = hasChanged && (expectedTotal ?? total.amount) === total.amount;
      await refusals.add(
        { basketId, email, customerId: quote.buyer?.customerId, client, isTold },
        clock.now(),
      );
      // Requests that were sent at once have all passed the check above.
      if ((await shoppersOf(client)) > MOST_SHOPPERS) throw tooManyTries();
      throw hasChanged && !isTold ? totalChanged(total) : error;
    }
  };
}

/** A total that nobody was quoted is answered with the quote, which is the same for every address. */
function totalChanged(total: Money): MortiseError {
  const message = `The total is now ${formatMoney(total)}. Check it and confirm again.`;
  return new MortiseError('conflict', 'total-changed', message, { total: total.amount });
}

function tooManyTries(): MortiseError {
  const message =
    'Too many e-mail addresses were tried with this discount. Wait an hour and try again.';
  return new MortiseError('limit', 'too-many-tries', message, { retryAfter: REFUSAL_MS / 1000 });
}
