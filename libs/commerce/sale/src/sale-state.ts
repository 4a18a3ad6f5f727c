import { MortiseError } from '@mortise/modules';

/** How far payment has come. */
export type PaymentStatus =
  'due' | 'pending' | 'paid' | 'failed' | 'partially-refunded' | 'refunded';

/** Where a sale stands. Its units are held while it awaits payment, and committed once completed. */
export type SaleState =
  | { readonly status: 'awaiting-payment' }
  | { readonly status: 'completed'; readonly completedAt: Date }
  | {
      readonly status: 'cancelled';
      readonly cancelledAt: Date;
      /** `unpaid`: its payment failed or was given up, and the basket went back to the shopper. */
      readonly cause: 'unpaid' | 'merchant';
      /** Null if it never completed. Absent if it was cancelled before this was recorded. */
      readonly completedAt?: Date | null;
    };

export type SaleAction = 'complete' | 'revive' | 'abandon' | 'cancel';

const startsFrom: Record<SaleAction, readonly SaleState['status'][]> = {
  complete: ['awaiting-payment'],
  revive: ['cancelled'],
  abandon: ['awaiting-payment'],
  cancel: ['awaiting-payment', 'completed'],
};

export function nextState(state: SaleState, action: SaleAction, now: Date): SaleState {
  const { status } = state;
  if (!startsFrom[action].includes(status)) {
    throw new MortiseError(
      'conflict',
      'wrong-sale-state',
      `Cannot ${action} a sale that is ${status}.`,
    );
  }
  if (action === 'complete' || action === 'revive')
    return { status: 'completed', completedAt: now };
  const cause = action === 'abandon' ? 'unpaid' : 'merchant';
  const completedAt = state.status === 'completed' ? state.completedAt : null;
  return { status: 'cancelled', cancelledAt: now, cause, completedAt };
}
