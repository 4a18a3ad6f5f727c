import { oneService, type Service } from '@mortise/modules';
import type { Holding } from './stock.js';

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
  /** Those of the units that belong to sales awaiting payment, oldest first. What was allocated to such a sale lapses once it is missing here. */
  awaitingPayment?(variantIds: readonly string[]): Promise<readonly Holding[]>;
}

/** The service through which inventory learns of ongoing sales. */
export const OngoingSalesCalculator: Service<OngoingSalesCalculator, 'one'> =
  oneService('OngoingSalesCalculator');

/** The default, for an app that sells nothing. */
export const noOngoingSales: OngoingSalesCalculator = {
  ongoingSalesCountFor: () => Promise.resolve(new Map()),
};
