import type { Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import type { CurrencyNeeds } from '@mortise/money';
import type { BuyerDirectory, DiscountCalculator, PricingRequest } from '@mortise/pricing';
import type { ProductRepository } from '@mortise/product';
import { discountOf, limitReached, objectionTo } from './eligibility.js';
import { createPromotionStore } from './promotion-store.js';
import { foldCode, type Promotion } from './promotion.js';
import { withOtherNames, type Shopper } from './shopper.js';
import { createUseStore } from './use-store.js';

/** After a failed payment, the shopper's use of a promotion is reserved for them this long. */
const RESERVED_MS = 30 * 60 * 1000;

/** What the factories of this library need. The database must have `discountsSchema`. */
export interface DiscountsNeeds extends CurrencyNeeds {
  readonly database: Database;
  readonly clock: Clock;
  /** Without them, the names in a promotion are saved as they are given. */
  readonly products?: ProductRepository | undefined;
  /** Without them, an account and its address count as two customers unless one sale had both. */
  readonly buyers?: BuyerDirectory | undefined;
}

/** Makes the calculator that pricing calls back. */
export function createDiscountCalculator({
  database,
  clock,
  buyers,
  money,
}: DiscountsNeeds): DiscountCalculator {
  const promotions = createPromotionStore(database);
  const uses = createUseStore(database);

  /** An address that was only typed does not count, or a quote would tell who has bought. */
  async function shopperIn(
    request: PricingRequest,
    limited: readonly Promotion[],
  ): Promise<Shopper> {
    const { basketId, email, buyer, isBinding } = request;
    const signedIn = { basketId, customerId: buyer?.customerId };
    return email && isBinding !== false
      ? named({ email: email.trim(), ...signedIn }, limited)
      : signedIn;
  }

  async function named<T extends Shopper>(shopper: T, limited: readonly Promotion[]): Promise<T> {
    return limited.some(isPersonal) ? withOtherNames(shopper, buyers) : shopper;
  }

  /** The automatic promotions and the basket's coupon, each with the reason if it does not apply. */
  async function candidatesFor(
    request: PricingRequest,
  ): Promise<{ promotion: Promotion; objection: string | undefined }[]> {
    const day = dayOf(clock);
    const shopCurrency = money?.currency ?? (request.market ? undefined : request.currency);
    const found = await promotions.withCodes(['', foldCode(request.couponCode ?? '')]);
    const candidates = found.map((promotion) => ({
      promotion,
      objection: objectionTo(promotion, request, day, shopCurrency),
    }));
    const limited = limitedAmong(
      candidates.filter(({ objection }) => !objection).map(({ promotion }) => promotion),
    );
    const counts = await uses.count(
      limited.map(({ id }) => id),
      await shopperIn(request, limited),
      clock.now(),
    );
    return candidates.map(({ promotion, objection }) => ({
      promotion,
      objection: objection ?? limitReached(promotion, counts.get(promotion.id)),
    }));
  }

  return {
    discountsFor: async (request) =>
      (await candidatesFor(request)).flatMap(({ promotion, objection }) =>
        objection ? [] : [discountOf(promotion, request)],
      ),

    objectionToCoupon: async (request) =>
      (await candidatesFor(request)).find(({ promotion }) => promotion.code !== null)?.objection ??
      'There is no such coupon.',

    hasPersonalLimit: async (ids) => (await promotions.withIds(ids)).some(isPersonal),

    redeem: (redemption) =>
      database.transaction(async () => {
        const found = await promotions.withIds(redemption.discountIds);
        const shopper = await named(redemption, found);
        const limited = limitedAmong(found).map(({ id }) => id);
        // These locks are held until the sale commits, so the next shopper's count includes this use.
        for (const id of limited.sort()) await database.lock(`promotion ${id}`);
        const counts = await uses.count(limited, shopper, clock.now());
        if (found.some((promotion) => limitReached(promotion, counts.get(promotion.id))))
          return false;
        await uses.replace({ ...shopper, discountIds: found.map(({ id }) => id) });
        return true;
      }),

    release: (basketId, cause) =>
      cause === 'unpaid'
        ? uses.reserve(basketId, new Date(clock.now().getTime() + RESERVED_MS))
        : uses.remove(basketId),
  };
}

function isPersonal({ maxUsesPerCustomer }: Promotion): boolean {
  return maxUsesPerCustomer !== null;
}

function limitedAmong(promotions: readonly Promotion[]): Promotion[] {
  return promotions.filter((one) => one.maxUses !== null || one.maxUsesPerCustomer !== null);
}
