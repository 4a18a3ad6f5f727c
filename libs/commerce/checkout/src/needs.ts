import type { Database } from '@mortise/database';
import type { Clock, Logger } from '@mortise/modules';
import type { PaymentMethod } from '@mortise/payment-method';
import type { Sales } from '@mortise/sale';
import { createAttemptStore, type AttemptStore } from './attempt-store.js';
import { createRefundStore, type RefundStore } from './refund-store.js';
import type { CheckoutSettings } from './settings.js';

/** What `createCheckout` needs. */
export interface CheckoutNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly sales: Sales;
  readonly paymentMethods: readonly PaymentMethod[];
  readonly settings: CheckoutSettings;
}

/** What the steps of checkout work with. */
export interface Context extends CheckoutNeeds {
  readonly attempts: AttemptStore;
  readonly refunds: RefundStore;
}

export function contextOf(needs: CheckoutNeeds): Context {
  return {
    ...needs,
    attempts: createAttemptStore(needs.database),
    refunds: createRefundStore(needs.database),
  };
}
