import { oneService, type Service } from '@mortise/modules';

/** Inventory's callback: it tells how many units are on their way to being sold. */
export interface OngoingSalesCalculator {
  /**
   * Units, not baskets, by variant id. An absent variant has none. During a claim this runs inside
   * the transaction, with the stock rows locked, and leaves out what `claimant` itself holds.
   */
  ongoingSalesCountFor(
    variantIds: readonly string[],
    claimant?: string,
  ): Promise<ReadonlyMap<string, number>>;
}

/** The service through which inventory learns of ongoing sales. */
export const OngoingSalesCalculator: Service<OngoingSalesCalculator, 'one'> =
  oneService('OngoingSalesCalculator');

/** The default, for an app that sells nothing. */
export const noOngoingSales: OngoingSalesCalculator = {
  ongoingSalesCountFor: () => Promise.resolve(new Map()),
};
