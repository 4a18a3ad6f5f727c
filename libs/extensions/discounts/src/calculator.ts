import type { Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import type { DiscountCalculator, PricingRequest } from '@mortise/pricing';
import { discountOf, limitReached, objectionTo } from './eligibility.js';
import { createPromotionStore } from './promotion-store.js';
import { foldCode, type Promotion } from './promotion.js';
import { createUseStore } from './use-store.js';

/** How long a use waits for a shopper whose payment failed. */
const KEPT_MS = 30 * 60 * 1000;

/** What the factories of this library need. The database must have `discountsSchema`. */
export interface DiscountsNeeds {
  readonly database: Database;
  readonly clock: Clock;
}

/** Makes the calculator that pricing calls back. */
export function createDiscountCalculator({ database, clock }: DiscountsNeeds): DiscountCalculator {
  const promotions = createPromotionStore(database);
  const uses = createUseStore(database);

  async function judge(
    request: PricingRequest,
  ): Promise<{ promotion: Promotion; objection: string | undefined }[]> {
    const day = dayOf(clock);
    const found = await promotions.withCodes(['', foldCode(request.couponCode ?? '')]);
    const judged = found.map((promotion) => ({
      promotion,
      objection: objectionTo(promotion, request, day),
    }));
    const limited = limitedAmong(
      judged.filter(({ objection }) => !objection).map(({ promotion }) => promotion),
    );
    const counts = await uses.count(
      limited,
      { basketId: request.basketId, email: request.email, customerId: request.buyer?.customerId },
      clock.now(),
    );
    return judged.map(({ promotion, objection }) => ({
      promotion,
      objection: objection ?? limitReached(promotion, counts.get(promotion.id)),
    }));
  }

  return {
    discountsFor: async (request) =>
      (await judge(request)).flatMap(({ promotion, objection }) =>
        objection ? [] : [discountOf(promotion, request)],
      ),

    objectionToCoupon: async (request) =>
      (await judge(request)).find(({ promotion }) => promotion.code !== null)?.objection ??
      'There is no such coupon.',

    redeem: (redemption) =>
      database.transaction(async () => {
        const found = await promotions.withIds(redemption.discountIds);
        const limited = limitedAmong(found);
        // Held until the sale commits, so the next shopper counts this use.
        for (const id of limited.sort()) await database.lock(`promotion ${id}`);
        const counts = await uses.count(limited, redemption, clock.now());
        if (found.some((promotion) => limitReached(promotion, counts.get(promotion.id))))
          return false;
        await uses.replace({ ...redemption, discountIds: found.map(({ id }) => id) });
        return true;
      }),

    release: (basketId, cause) =>
      cause === 'unpaid'
        ? uses.keep(basketId, new Date(clock.now().getTime() + KEPT_MS))
        : uses.remove(basketId),
  };
}

function limitedAmong(promotions: readonly Promotion[]): string[] {
  return promotions
    .filter((one) => one.maxUses !== null || one.maxUsesPerCustomer !== null)
    .map(({ id }) => id);
}
