import type { Customers } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';

/** Whose uses of a promotion are meant. */
export interface Shopper {
  readonly basketId?: string;
  /** The account that is signed in. */
  readonly customerId?: string | null | undefined;
  /** The address that was given. */
  readonly email?: string | undefined;
  /** The account that has the address which was given. */
  readonly emailAccountId?: string | undefined;
  /** The address of the account that is signed in. */
  readonly accountEmail?: string | undefined;
}

/** Adds the other name by which each of the shopper's is known: an account's address, and an address's account. */
export async function withOtherNames<T extends Shopper>(
  shopper: T,
  customers: Customers | undefined,
): Promise<T & Shopper> {
  const { customerId, email } = shopper;
  if (!customers) return shopper;
  const owner = email ? await customers.findByEmail?.(email) : undefined;
  const account =
    !customerId || owner?.customerId === customerId
      ? undefined
      : await customers.get(customerId).catch(ifErased);
  return { ...shopper, emailAccountId: owner?.customerId, accountEmail: account?.details.email };
}

function ifErased(error: unknown): undefined {
  if (MortiseError.is(error) && error.code === 'customer-not-found') return undefined;
  throw error;
}
