import { oneService, type Service } from '@mortise/modules';

/** What pricing must know of a signed-in customer. */
export interface Buyer {
  readonly customerId: string;
  /** For group prices and toggles. */
  readonly groups: readonly string[];
  readonly isTaxExempt: boolean;
  /** An exempt buyer's VAT id, for the `TaxCalculator`. Priced terms leave it out of their `buyer`. */
  readonly taxId?: string | undefined;
}

/** Tells pricing who a basket's customer is, so that pricing need not know how customers are kept. */
export interface BuyerDirectory {
  /** It runs inside transactions, so it must not use the network. An unknown customer buys as a guest. */
  buyerOf(customerId: string): Promise<Buyer | undefined>;
  /** For limits that hold for each customer. The address is no part of `Buyer`, which a sale keeps for good. */
  emailOf?(customerId: string): Promise<string | undefined>;
  /** The account that has this address, whether or not its holder has proved it. */
  customerIdOf?(email: string): Promise<string | undefined>;
}

/** The service through which pricing asks about customers. */
export const BuyerDirectory: Service<BuyerDirectory, 'one'> = oneService('BuyerDirectory');

/** The default: everyone is a guest. */
export const guestsOnly: BuyerDirectory = { buyerOf: () => Promise.resolve(undefined) };

/** A sale keeps its buyer for good, and a tax id may be personal data. */
export function withoutTaxId(buyer: Buyer): Buyer {
  const { taxId, ...rest } = buyer;
  return taxId === undefined ? buyer : rest;
}
