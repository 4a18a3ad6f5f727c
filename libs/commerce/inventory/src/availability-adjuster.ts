import { manyService, type Service } from '@mortise/modules';

/** Changes what is available without changing what is on hand. */
export interface AvailabilityAdjuster {
  /** Units to add by variant id, or to take away if negative. It runs inside claims, so it must not use the network. */
  adjustmentsFor(variantIds: readonly string[]): Promise<ReadonlyMap<string, number>>;
}

/** The service through which modules adjust availability. The adjustments of all add up. */
export const AvailabilityAdjuster: Service<AvailabilityAdjuster, 'many'> =
  manyService('AvailabilityAdjuster');
