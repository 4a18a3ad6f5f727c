import type { Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import type { DiscountCalculator, PricingRequest } from '@mortise/pricing';
import { discountOf, limitReached, objectionTo } from './eligibility.js';
import { createPromotionStore } from './promotion-store.js';
import { foldCode, type Promotion } from './promotion.js';
import { createUseStore } from './use-store.js';

/** After a failed payment, the shopper's use of a promotion is reserved for them this long. */
const RESERVED_MS = 30 * 60 * 1000;

/** What the factories of this library need. The database must have `discountsSchema`. */
export interface DiscountsNeeds {
  readonly database: Database;
  readonly clock: Clock;
}

/** Makes the calculator that pricing calls back. */
export function createDiscountCalculator({ database, clock }: DiscountsNeeds): DiscountCalculator {
  const promotions = createPromotionStore(database);
  const uses = createUseStore(database);

  /** The automatic promotions and the basket's coupon, each with the reason if it does not apply. */
  async function candidatesFor(
    request: PricingRequest,
  ): Promise<{ promotion: Promotion; objection: string | undefined }[]> {
    const day = dayOf(clock);
    const found = await promotions.withCodes(['', foldCode(request.couponCode ?? '')]);
    const candidates = found.map((promotion) => ({
      promotion,
      objection: objectionTo(promotion, request, day),
    }));
    const limited = limitedAmong(
      candidates.filter(({ objection }) => !objection).map(({ promotion }) => promotion),
    );
    const counts = await uses.count(
      limited,
      { basketId: request.basketId, email: request.email, customerId: request.buyer?.customerId },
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

    redeem: (redemption) =>
      database.transaction(async () => {
        const found = await promotions.withIds(redemption.discountIds);
        const limited = limitedAmong(found);
        // These locks are held until the sale commits, so the next shopper's count includes this use.
        for (const id of limited.sort()) await database.lock(`promotion ${id}`);
        const counts = await uses.count(limited, redemption, clock.now());
        if (found.some((promotion) => limitReached(promotion, counts.get(promotion.id))))
          return false;
        await uses.replace({ ...redemption, discountIds: found.map(({ id }) => id) });
        return true;
      }),

    release: (basketId, cause) =>
      cause === 'unpaid'
        ? uses.reserve(basketId, new Date(clock.now().getTime() + RESERVED_MS))
        : uses.remove(basketId),
  };
}

function limitedAmong(promotions: readonly Promotion[]): string[] {
  return promotions
    .filter((one) => one.maxUses !== null || one.maxUsesPerCustomer !== null)
    .map(({ id }) => id);
}
