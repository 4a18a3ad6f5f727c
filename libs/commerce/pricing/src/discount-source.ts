import { MortiseError, manyService, type Service } from '@mortise/modules';
import type { Discount, DiscountCalculator, Redemption } from './discount-calculator.js';
import type { PricingRequest } from './pricing-request.js';

/** One more kind of discount, beside the `DiscountCalculator`. It hears only of its own discounts. */
export interface DiscountSource extends Omit<DiscountCalculator, 'objectionToCoupon'> {
  /** In a basket and a sale, its discounts have the ids `NAME:ID`. */
  readonly name: string;
  /** Why the basket's coupon gives nothing, or `undefined` if that is not one of this source's codes. */
  objectionToCoupon?(request: PricingRequest): Promise<string | undefined>;
}

/** The service through which modules add discounts. Each is asked about the undiscounted lines, and they add up. */
export const DiscountSource: Service<DiscountSource, 'many'> = manyService('DiscountSource');

/** Whatever gives discounts in a shop. */
export interface DiscountNeeds {
  readonly discounts: DiscountCalculator;
  readonly discountSources?: readonly DiscountSource[] | undefined;
}

/** The calculator and all the sources, as one calculator. */
export function allDiscountsOf(needs: DiscountNeeds): DiscountCalculator {
  const { discounts: calculator, discountSources: sources = [] } = needs;
  if (sources.length === 0) return calculator;
  requireOwnNames(sources);

  /** Each giver that has any of these discounts, with its own ids for them. */
  function giversOf(ids: readonly string[]): [DiscountCalculator | DiscountSource, string[]][] {
    const isOf = ({ name }: DiscountSource, id: string): boolean => id.startsWith(`${name}:`);
    const all: ReturnType<typeof giversOf> = [
      [calculator, ids.filter((id) => !sources.some((source) => isOf(source, id)))],
    ];
    for (const source of sources) {
      const own = ids.filter((id) => isOf(source, id));
      all.push([source, own.map((id) => id.slice(source.name.length + 1))]);
    }
    return all.filter(([, own]) => own.length > 0);
  }

  return {
    async discountsFor(request) {
      const all: Discount[] = [...(await calculator.discountsFor(request))];
      for (const source of sources) {
        for (const discount of await source.discountsFor(request))
          all.push({ ...discount, id: `${source.name}:${discount.id}` });
      }
      return all;
    },

    async objectionToCoupon(request) {
      for (const giver of [...sources, calculator]) {
        const objection = await giver.objectionToCoupon?.(request);
        if (objection) return objection;
      }
      return 'There is no such coupon.';
    },

    async hasPersonalLimit(discountIds) {
      for (const [giver, ids] of giversOf(discountIds))
        if (await giver.hasPersonalLimit?.(ids)) return true;
      return false;
    },

    async redeem(redemption: Redemption) {
      const counted: (DiscountCalculator | DiscountSource)[] = [];
      for (const [giver, discountIds] of giversOf(redemption.discountIds)) {
        const source = sources.find((one) => one === giver);
        const own = narrowed(redemption, discountIds, source ? `${source.name}:` : '');
        if ((await giver.redeem?.(own)) === false) {
          // It is all or none, and `merchant` is the cause that keeps nothing reserved.
          for (const one of counted) await one.release?.(redemption.basketId, 'merchant');
          return false;
        }
        counted.push(giver);
      }
      return true;
    },

    async release(basketId, cause) {
      for (const giver of [calculator, ...sources]) await giver.release?.(basketId, cause);
    },
  };
}

/** A redemption of one giver's discounts alone. `prefix` is what the shop puts before that giver's ids. */
function narrowed(all: Redemption, discountIds: readonly string[], prefix: string): Redemption {
  if (!all.amounts) return { ...all, discountIds };
  const own = Object.entries(all.amounts)
    .filter(([id]) => discountIds.some((one) => prefix + one === id))
    .map(([id, amount]) => [id.slice(prefix.length), amount] as const);
  return { ...all, discountIds, amounts: Object.fromEntries(own) };
}

function requireOwnNames(sources: readonly DiscountSource[]): void {
  const names = sources.map(({ name }) => name);
  const clash = names.find((name, index) => name.includes(':') || names.indexOf(name) < index);
  if (clash === undefined) return;
  const message = `A discount source needs a name of its own, with no colon. Change "${clash}".`;
  throw new MortiseError('setup', 'duplicate-name', message);
}
