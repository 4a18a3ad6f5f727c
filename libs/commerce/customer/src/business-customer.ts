import type { Customer, CustomerDetails } from './customer.js';

/** A company, and the person who buys for it. */
export class BusinessCustomer implements Customer {
  readonly kind = 'business';
  readonly isTaxExempt: boolean;
  readonly displayName: string;
  readonly groups: readonly string[];

  constructor(
    readonly customerId: string,
    readonly details: CustomerDetails,
    readonly registeredAt: Date,
    readonly isEmailVerified: boolean,
  ) {
    this.isTaxExempt = details.taxExempt;
    this.displayName = `${details.company} (${details.name})`;
    this.groups = [this.kind, ...(details.group === null ? [] : [details.group])];
  }
}
