import { MortiseError } from '@mortise/modules';

export function requireAmount(what: string, amount: number): void {
  if (Number.isSafeInteger(amount) && amount > 0) return;
  throw new MortiseError(
    'invalid',
    'invalid-amount',
    `${what} must be a whole number of minor units above zero.`,
  );
}
