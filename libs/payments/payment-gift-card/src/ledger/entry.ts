import { MortiseError } from '@mortise/modules';
import type { Money } from '@mortise/money';

/** The most that staff can put in one account, in minor units. */
export const MAX_BALANCE = 10_000_000_000;

/** The longest note. */
export const MAX_NOTE = 500;

/** Why a balance changed. `release` undoes a payment for a sale that was never paid in full. */
export const entryKinds = [
  'issue',
  'adjustment',
  'payment',
  'release',
  'refund',
  'forfeit',
] as const;

/** One change of a balance. */
export interface Entry {
  readonly kind: (typeof entryKinds)[number];
  /** Negative for money that left. */
  readonly amount: number;
  readonly saleNumber: string | null;
  /** For staff. */
  readonly note: string;
  readonly at: Date;
}

/** A change that staff make to a balance. */
export interface Adjustment {
  /** Negative to take money off. */
  readonly amount: number;
  /** With it, an amount that was meant for another currency is refused. */
  readonly currency?: string | undefined;
  readonly note?: string | undefined;
  /** The balance that its author saw. With it, a form that is sent twice counts once. */
  readonly expectedBalance?: number | undefined;
}

/** The refusal of one member of a request or a form. */
export function invalidField(name: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message, { fields: { [name]: message } });
}

/** Trims a note, and refuses one that is too long. */
export function parseNote(note = ''): string {
  if (note.trim().length <= MAX_NOTE) return note.trim();
  throw invalidField('note', `A note can have at most ${MAX_NOTE} characters.`);
}

/** Throws unless staff may change this balance so. */
export function requireAllowed(
  { amount, currency, expectedBalance }: Adjustment,
  { amount: balance, currency: own }: Money,
): void {
  if (currency !== undefined && currency !== own)
    throw invalidField('currency', `Enter an amount in ${own}.`);
  if (!Number.isInteger(amount) || amount === 0)
    throw invalidField('amount', 'The amount must be a whole number of minor units, and not zero.');
  if (expectedBalance !== undefined && expectedBalance !== balance) {
    const message = 'The balance has changed since you saw it. Check the ledger, and try again.';
    throw new MortiseError('conflict', 'balance-changed', message, { balance });
  }
  if (amount > 0 && balance + amount > MAX_BALANCE)
    throw invalidField('amount', `A balance can be at most ${MAX_BALANCE} minor units.`);
  if (balance + amount < 0) {
    const message = 'That would take off more than the balance.';
    throw new MortiseError('conflict', 'balance-too-low', message, { balance });
  }
}
