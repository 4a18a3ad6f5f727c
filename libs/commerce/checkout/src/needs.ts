import type { Database } from '@mortise/database';
import type { Events } from '@mortise/events';
import type { Clock, Logger } from '@mortise/modules';
import type { PaymentRecord, Payments } from '@mortise/payment';
import type { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import type { Sale, Sales } from '@mortise/sale';
import type { CheckoutRule } from './checkout-rule.js';
import type { PurchaseFlag } from './purchase-flag.js';
import type { CheckoutSettings } from './settings.js';

/** What `createCheckout` and `createMoneyOwed` need. */
export interface CheckoutNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly sales: Sales;
  readonly paymentMethods: readonly PaymentMethod[];
  readonly partMethods?: readonly PartPaymentMethod[] | undefined;
  readonly settings: CheckoutSettings;
  /** Where disputes and failed or waiting refunds are announced. Nowhere, if left out. */
  readonly events?: Events | undefined;
  readonly rules?: readonly CheckoutRule[] | undefined;
  readonly flags?: readonly PurchaseFlag[] | undefined;
}

/** What the steps of checkout work with. */
export interface Context extends CheckoutNeeds {
  readonly sales: Required<Omit<Sales, 'currencyOf'>> & Sales;
  readonly payments: Payments<Sale>;
}

/** What enters payment's news in a sale. */
export type Books = Pick<Context, 'database' | 'sales' | 'events'>;

/** A sale with its parts, attempt, refunds and disputes, as payment reads them. */
export type SaleRecord = PaymentRecord<Sale>;
