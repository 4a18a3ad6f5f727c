import type { PurchaseFlag } from '../purchase-flag.js';

/** Marks the purchases with a dispute that is open, and those with one that is lost. */
export const disputeFlags: readonly PurchaseFlag[] = [
  {
    name: 'disputed',
    isRaisedFor: ({ disputes }) => !!disputes?.some((one) => one.status === 'open'),
  },
  {
    name: 'charged-back',
    isRaisedFor: ({ disputes }) => !!disputes?.some((one) => one.status === 'lost'),
  },
];
