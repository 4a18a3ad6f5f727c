import type { Customer, CustomerDetails } from './customer.js';

/** A person who buys for themselves, and so always owes tax. */
export class Consumer implements Customer {
  readonly kind = 'consumer';
  readonly isTaxExempt = false;
  readonly displayName: string;
  readonly groups: readonly string[];

  constructor(
    readonly customerId: string,
    readonly details: CustomerDetails,
    readonly registeredAt: Date,
    readonly isEmailVerified: boolean,
  ) {
    this.displayName = details.name;
    this.groups = [this.kind, ...(details.group === null ? [] : [details.group])];
  }
}
