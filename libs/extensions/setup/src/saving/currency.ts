import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import type { AmountHolder, CurrencyChange } from '@mortise/money';
import { isLocked, type EditableSetting } from '../sections.js';

export const CURRENCY = 'money.currency';

/** Why the currency can no longer change, if it cannot. */
export async function objectionAmong(
  holders: readonly AmountHolder[],
): Promise<string | undefined> {
  for (const holder of holders) {
    const objection = await holder.objection?.();
    if (objection) return objection;
  }
  return undefined;
}

/** Has every holder restate its amounts, in the caller's transaction. */
export async function restateAll(
  database: Database,
  holders: readonly AmountHolder[],
  change: CurrencyChange,
): Promise<void> {
  for (const { lock } of holders) if (lock) await database.lock(lock);
  const objection = await objectionAmong(holders);
  if (objection) throw new MortiseError('conflict', 'currency-fixed', objection);
  for (const holder of holders) await holder.restate?.(change);
}

/** The settings that are amounts, where the new currency counts them differently. */
export function restatedSettings(
  settings: readonly EditableSetting[],
  change: CurrencyChange,
): Record<string, number> {
  const entries = settings.flatMap((setting) => {
    const { name, value, editable } = setting;
    if (editable.input !== 'amount' || typeof value !== 'number') return [];
    const restated = change.restated(value, editable.label);
    if (restated === value) return [];
    if (!isLocked(setting)) return [[name, restated] as const];
    const message = `${name} is set outside the admin, in minor units of ${change.from}. Remove it there first.`;
    throw new MortiseError('conflict', 'amount-unfit', message);
  });
  return Object.fromEntries(entries);
}

/** Shows any refusal of a change of currency at that field. */
export function atCurrency(error: unknown): never {
  if (!MortiseError.is(error)) throw error;
  throw new MortiseError(error.kind, error.code, error.message, {
    fields: { [CURRENCY]: error.message },
  });
}
