import { manyService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { PaymentInput, PaymentInputValues } from './input.js';

/** Who wants to pay. The app vouches for all of it. */
export interface Payer {
  /** The customer who is signed in, or null. Unlike an e-mail address, this is proven. */
  readonly customerId: string | null;
  /** Who is asking, for limits on guessing. `undefined` is not limited. */
  readonly client?: string | undefined;
  /** The basket's, which checkout fills in. The shop's, if left out. */
  readonly currency?: string | undefined;
}

/** A balance that a shopper has shown their right to. */
export interface Funds {
  /** The method's own name for it. The shop stores this, so it must not be a secret. */
  readonly account: string;
  /** Shown to the shopper and the merchant, such as "Voucher ending in 7Q2M". */
  readonly label: string;
}

/** One part of a sale's payment. */
export interface PartPayment {
  /** Unique to the part. */
  readonly partId: string;
  readonly account: string;
  readonly saleId: string;
  readonly saleNumber: string;
}

/**
 * A way to pay from a balance in the shop's own database. It pays as much of a sale as it can, and
 * a `PaymentMethod` takes the rest. Money moves in the sale's own transactions, so it moves exactly
 * once, and `take` and `giveBack` must not use the network.
 */
export interface PartPaymentMethod {
  /** No `PaymentMethod` may have the same. */
  readonly id: string;
  readonly label: string;
  readonly inputs?: readonly PaymentInput[];
  /** Whether to list it for this payer. It is listed for all, if left out. */
  isOffered?(payer: Payer): Promise<boolean>;
  /** Finds the funds, or throws a `MortiseError` with words for the shopper. It runs outside transactions, so a wrong guess can be counted. */
  lookUp(input: PaymentInputValues, payer: Payer): Promise<Funds>;
  /** What this payer could spend from it now, which may be nothing. It is a reading, and promises nothing. */
  balanceOf(account: string, payer: Payer): Promise<Money>;
  /** Locks the balance, takes as much as it can up to `most`, and answers with what it took. A balance in another currency gives nothing. */
  take(part: PartPayment, most: Money, payer: Payer): Promise<Money>;
  /** Puts back some or all of what a part took, because the sale failed or is refunded. It must not refuse. */
  giveBack(part: PartPayment, amount: Money, cause: 'unpaid' | 'refund'): Promise<void>;
}

/** The service through which modules offer balances to pay from. */
export const PartPaymentMethod: Service<PartPaymentMethod, 'many'> =
  manyService('PartPaymentMethod');
