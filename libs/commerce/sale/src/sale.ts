import type { Address } from '@mortise/address';
import type { Filled } from '@mortise/fields';
import type { Money } from '@mortise/money';
import type { Priced } from '@mortise/pricing';
import type { LineUnits } from './account/line-units.js';
import type { UnitAccount } from './account/unit-account.js';
import type { PaymentStatus, SaleState } from './sale-state.js';

/** What has become of a sale's units. The three lists are totals of the account. */
export interface SaleUnits {
  readonly shipped: readonly LineUnits[];
  /** Withdrawn before shipping. */
  readonly released: readonly LineUnits[];
  /** Shipped, and come back. */
  readonly returned: readonly LineUnits[];
  /** Read it with `unitAccountOf`. */
  readonly account?: UnitAccount;
}

/** A basket frozen at checkout. Its lines, prices and totals never change, except that erasure removes their fields. */
export interface Sale extends Priced, SaleUnits, Filled {
  /** Cannot be guessed. Whoever knows it may read the sale. */
  readonly id: string;
  /** For people: unique and rising, with gaps. */
  readonly number: string;
  readonly basketId: string;
  /** Empty once the sale is anonymised. */
  readonly email: string;
  readonly shippingAddress: Address;
  /** Absent if the shopper gave none, which means `shippingAddress`. */
  readonly billingAddress?: Address;
  /** What `shippingAddress` was before each correction, oldest first. Absent if there was none, and once the sale is anonymised. */
  readonly formerAddresses?: readonly { readonly address: Address; readonly until: Date }[];
  /** The language that the shopper bought in, as a BCP 47 tag. Absent if it is not known, and once the sale is anonymised. */
  readonly locale?: string;
  readonly placedAt: Date;
  readonly state: SaleState;
  readonly paid: Money;
  readonly refunded: Money;
  /** Taken off an invoice before it was paid, for goods that were cancelled or returned. */
  readonly credited: Money;
  /** Promised to the shopper and not yet gone. Read it with `owedOf`. */
  readonly owed?: Money;
  /** The causes for which nothing may be shipped for now, in other modules' words. */
  readonly dispatchHolds?: readonly string[];
  readonly paymentStatus: PaymentStatus;
  readonly deliveryStatus: 'nothing-to-ship' | 'unshipped' | 'partly-shipped' | 'shipped';
}
