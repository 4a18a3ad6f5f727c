import { manyService, type Service } from '@mortise/modules';
import type { Sale } from '@mortise/sale';

/** A sale that is about to be placed. It is gone again if a rule refuses it. */
export interface ProposedSale {
  /** What its parts have taken is in `paid`. */
  readonly sale: Sale;
  /** The method for the rest. If parts have paid it all, the first part's. */
  readonly paymentMethod: string;
  /** The customer who is signed in for this request, or null. `sale.buyer` only says whose basket it was. */
  readonly customerId?: string | null;
  /** Who is asking, for limits. `undefined` is not limited. */
  readonly client?: string | undefined;
}

/** A condition that every new sale must meet. A repeated checkout is not asked about again. */
export interface CheckoutRule {
  /**
   * Refuses by throwing a `MortiseError` with words for the shopper. It runs in the transaction that
   * places the sale, so it must not use the network, and what it writes is kept only with the sale.
   */
  check(proposed: ProposedSale): Promise<void> | void;
}

/** The service through which modules refuse orders. */
export const CheckoutRule: Service<CheckoutRule, 'many'> = manyService('CheckoutRule');
