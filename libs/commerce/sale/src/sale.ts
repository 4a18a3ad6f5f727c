import type { Address } from '@mortise/address';
import type { Units } from '@mortise/inventory';
import type { Money } from '@mortise/money';
import type { Priced } from './pricing.js';
import type { PaymentStatus, SaleState } from './sale-state.js';

/** A basket frozen at checkout. Its lines, prices and totals never change. */
export interface Sale extends Priced {
  /** Cannot be guessed. Whoever knows it may read the sale. */
  readonly id: string;
  /** For people: unique and rising, with gaps. */
  readonly number: string;
  readonly basketId: string;
  readonly email: string;
  readonly shippingAddress: Address;
  readonly placedAt: Date;
  readonly state: SaleState;
  readonly paid: Money;
  readonly refunded: Money;
  /** Units that refunds have put back on sale. */
  readonly restocked: readonly Units[];
  readonly paymentStatus: PaymentStatus;
}
