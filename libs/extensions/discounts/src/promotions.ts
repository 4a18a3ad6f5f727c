import { randomId } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import { currencyToStore } from '@mortise/money';
import type { DiscountsNeeds } from './calculator.js';
import { createPromotionStore } from './promotion-store.js';
import { promotionOf, type Promotion, type PromotionInput } from './promotion.js';
import { requireReached, resolveTargets } from './targets.js';
import { createUseStore } from './use-store.js';

/** A promotion with the number of sales that have it. */
export interface CountedPromotion extends Promotion {
  readonly uses: number;
}

/** The merchant's coupons and automatic promotions. No change to one touches a sale that has been placed. */
export interface Promotions {
  /** Oldest first. */
  list(): Promise<readonly CountedPromotion[]>;
  /** Throws `promotion-not-found`. */
  get(id: string): Promise<CountedPromotion>;
  /** Creates a promotion, or replaces the one with this id and keeps its uses. A category, product or currency that the shop lacks is refused. */
  save(input: PromotionInput, id?: string): Promise<CountedPromotion>;
  remove(id: string): Promise<void>;
}

/** The service through which modules manage promotions. */
export const Promotions: Service<Promotions, 'one'> = oneService('Promotions');

/** Makes the promotions. */
export function createPromotions(needs: DiscountsNeeds): Promotions {
  const { database, clock, products } = needs;
  const store = createPromotionStore(database);
  const uses = createUseStore(database);

  async function counted(found: readonly Promotion[]): Promise<CountedPromotion[]> {
    const counts = await uses.count(
      found.map(({ id }) => id),
      {},
      clock.now(),
    );
    return found.map((promotion) => ({ ...promotion, uses: counts.get(promotion.id)?.byAll ?? 0 }));
  }

  async function get(id: string): Promise<CountedPromotion> {
    const [found] = await counted(await store.withIds([id]));
    if (found) return found;
    throw new MortiseError(
      'not-found',
      'promotion-not-found',
      'There is no coupon or promotion with this id.',
    );
  }

  return {
    get,
    list: async () => counted(await store.all()),
    remove: (id) => store.remove(id),

    save: (input, id) =>
      database.transaction(async () => {
        await database.lock('promotions');
        const before = id === undefined ? undefined : await get(id);
        const kept = before?.currency;
        const currency = await currencyToStore(input.currency ?? kept, needs, kept);
        const promotion = promotionOf(id ?? randomId('promo'), { ...input, currency });
        const rivals = promotion.code === null ? [] : await store.withCodes([promotion.code]);
        if (rivals.some((rival) => rival.id !== id)) {
          const message = `Another coupon has the code ${promotion.code}.`;
          throw new MortiseError('conflict', 'code-taken', message, { fields: { code: message } });
        }
        const resolved = products && (await resolveTargets(promotion, products));
        requireReached(resolved?.misses ?? [], before);
        await store.save({ ...promotion, ...resolved?.targets });
        return get(promotion.id);
      }),
  };
}
