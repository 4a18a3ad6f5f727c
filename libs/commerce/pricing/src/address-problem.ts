import { MortiseError } from '@mortise/modules';

/** Why a destination does not settle which rate applies. */
export interface AddressProblem {
  /** The field of the address to fill in or correct. */
  readonly field: string;
  /** What the field holds. Empty if it was left out. */
  readonly given: string;
  /** In words for the shopper. */
  readonly message: string;
}

/** Throws `invalid-address`, naming the field, if these terms are only an estimate. */
export function requireSettledAddress({
  addressProblem,
}: {
  readonly addressProblem?: AddressProblem;
}): void {
  if (!addressProblem) return;
  const { field, given, message } = addressProblem;
  throw new MortiseError(
    'invalid',
    'invalid-address',
    `${field}${given && ` "${given}"`}: ${message}`,
    { fields: { [field]: message } },
  );
}
