import { MortiseError, messageOf } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import { withoutSecrets, type PartSource } from '@mortise/payment';
import type { Funds, PartPaymentMethod, Payer } from '@mortise/payment-method';
import type { CheckoutNeeds } from '../needs.js';
import type { Typed } from './payment-input.js';

const MOST_PARTS = 10;

export function requireFewParts(count: number): void {
  if (count <= MOST_PARTS) return;
  const message = `An order can be paid from at most ${MOST_PARTS} balances.`;
  throw new MortiseError('invalid', 'too-many-parts', message);
}

/** Finds the funds, outside any transaction. A secret that the method quotes in its refusal goes no further. */
export async function lookUp(
  method: PartPaymentMethod,
  { all, secrets }: Typed,
  payer: Payer,
): Promise<PartSource> {
  let funds: Funds;
  try {
    funds = await method.lookUp(all, payer);
  } catch (error) {
    const message = withoutSecrets(messageOf(error), secrets);
    if (message === messageOf(error)) throw error;
    // The first error is not given as the cause, because causes are logged.
    throw MortiseError.is(error)
      ? new MortiseError(error.kind, error.code, message)
      : new Error(message);
  }
  return { method: method.id, account: funds.account, label: funds.label };
}

/** Whether a look-up has found funds that may not be spent, as opposed to none. */
export function isDeclined(error: unknown): boolean {
  return MortiseError.is(error) && error.kind === 'declined';
}

export function isSameSource(
  one: Omit<PartSource, 'label'>,
  other: Omit<PartSource, 'label'>,
): boolean {
  return one.method === other.method && one.account === other.account;
}

export function withoutRepeats<Source extends PartSource>(sources: readonly Source[]): Source[] {
  return sources.filter(
    (source, index) => sources.findIndex((one) => isSameSource(one, source)) === index,
  );
}

/** Nothing is known of a balance whose method has been switched off. */
export async function balanceOf(
  { partMethods }: Pick<CheckoutNeeds, 'partMethods'>,
  { method, account }: PartSource,
  payer: Payer,
): Promise<Money | undefined> {
  return partMethods?.find(({ id }) => id === method)?.balanceOf(account, payer);
}

/** What each source would pay of a total if it were taken now, and what would be left. */
export async function spread(
  needs: Pick<CheckoutNeeds, 'partMethods'>,
  sources: readonly PartSource[],
  total: Money,
  payer: Payer,
): Promise<{ parts: (PartSource & { amount: Money })[]; rest: Money }> {
  const parts = [];
  let left = total.amount;
  for (const source of sources) {
    const balance = await balanceOf(needs, source, payer);
    const amount =
      balance?.currency === total.currency ? Math.max(0, Math.min(left, balance.amount)) : 0;
    parts.push({ ...source, amount: money(amount, total.currency) });
    left -= amount;
  }
  return { parts, rest: money(left, total.currency) };
}

export function noFunds({ method, label }: PartSource): MortiseError {
  const message = `${label}: there is nothing left to spend. Remove it, or pay another way.`;
  return new MortiseError('conflict', 'no-funds', message, { method });
}
