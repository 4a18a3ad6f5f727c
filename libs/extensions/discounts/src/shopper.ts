import type { BuyerDirectory } from '@mortise/pricing';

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
  buyers: BuyerDirectory | undefined,
): Promise<T & Shopper> {
  const { customerId, email } = shopper;
  const emailAccountId = email ? await buyers?.customerIdOf?.(email) : undefined;
  const accountEmail =
    customerId && customerId !== emailAccountId ? await buyers?.emailOf?.(customerId) : undefined;
  return { ...shopper, emailAccountId, accountEmail };
}
