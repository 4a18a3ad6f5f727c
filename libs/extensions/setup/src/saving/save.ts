import { isDeepStrictEqual } from 'node:util';
import type { Database } from '@mortise/database';
import { MortiseError, type Logger } from '@mortise/modules';
import { currencyChange, type AmountHolder } from '@mortise/money';
import type { RunningSettings } from '../running-settings.js';
import { editableIn, type EditableSetting } from '../sections.js';
import { SETTINGS_LOCK, type StoredSettings } from '../stored-settings.js';
import { CURRENCY, atCurrency, restateAll, restatedSettings } from './currency.js';
import { faultIn, refusalOf, refuseAny, refuseOvertaken, type Faults } from './faults.js';

const MOST_TRIES = 4;

type Values = Readonly<Record<string, unknown>>;

export interface SavingNeeds {
  readonly database: Database;
  readonly logger: Logger;
  readonly store: StoredSettings;
  readonly running: RunningSettings;
  readonly holders: readonly AmountHolder[];
}

/** What somebody wants changed. */
export interface Edit {
  /** By `group.key`. `undefined` goes back to the default. */
  readonly values: Values;
  /** The address at which they have reached the shop. */
  readonly origin: string;
  /** What was already found wrong, to be reported together with the rest. */
  readonly faults?: Faults;
  /** Whether a setting is still as they saw it. */
  isAsSeen(setting: EditableSetting): boolean;
}

/** The editable settings as they are stored, which may be newer than what this process runs with. */
export async function currentSettings({ store, running }: SavingNeeds): Promise<EditableSetting[]> {
  return editableIn(running.report(await store.read()));
}

/**
 * Saves all or nothing, and resolves to the settings that changed. Only what the shop has been seen to start with
 * is ever committed, so no crash can leave values with which it does not.
 */
export async function saveSettings(needs: SavingNeeds, edit: Edit): Promise<EditableSetting[]> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const changed = await tryToSave(needs, edit);
    if (!changed) continue;
    await putInForce(needs);
    return changed;
  }
  const message = 'Others are saving settings at this moment. Try again.';
  throw new MortiseError('conflict', 'edit-conflict', message);
}

/** The change is committed, so a failure here is only logged. The app tries again each second. */
export async function putInForce({
  running,
  logger,
}: Pick<SavingNeeds, 'running' | 'logger'>): Promise<void> {
  await running.apply().catch((error: unknown) => {
    logger.error({ err: error }, 'The saved settings are not in force yet.');
  });
}

/** Resolves to `undefined` if another's change came between. */
async function tryToSave(needs: SavingNeeds, edit: Edit): Promise<EditableSetting[] | undefined> {
  const { database, store, running, holders } = needs;
  const stored = await store.read();
  const before = editableIn(running.report(stored));
  const after = checked(running, stored, edit);
  const was = (name: string): unknown => before.find((one) => one.name === name)?.value;
  const changed = after.filter(({ name, value }) => !isDeepStrictEqual(value, was(name)));
  refuseOvertaken(before, changed, edit);

  const rehearse = (values: Values): Promise<void> =>
    running.rehearse({ ...stored, ...values }).catch((error: unknown) => {
      throw refusalOf(error);
    });
  const currency = changed.find(({ name }) => name === CURRENCY);
  // A rehearsal in the transaction must borrow services that no renewal is about to replace.
  if (currency) await running.apply().catch(() => undefined);
  else await rehearse(edit.values);

  async function changeCurrency(to: string): Promise<Values> {
    const change = currencyChange(String(was(CURRENCY)), to);
    await restateAll(database, holders, change);
    const untouched = before.filter(({ name }) => !Object.hasOwn(edit.values, name));
    return { ...restatedSettings(untouched, change), ...edit.values };
  }

  return database.transaction(async () => {
    await database.lock(SETTINGS_LOCK);
    if (!isDeepStrictEqual(await store.read(), stored)) return undefined;
    const values = currency
      ? await changeCurrency(String(currency.value)).catch(atCurrency)
      : edit.values;
    // Modules start in the new currency only once their amounts are in it. There is no sale yet to hold up.
    if (currency) await rehearse(values);
    await store.write(values);
    return changed;
  });
}

/** The settings as they would be, if every value is fit for its field. */
function checked(running: RunningSettings, stored: Values, edit: Edit): EditableSetting[] {
  let after: EditableSetting[];
  try {
    after = editableIn(running.report({ ...stored, ...edit.values }));
  } catch (error) {
    throw refusalOf(error);
  }
  const faults = Object.entries(edit.values).flatMap(([name, given]) => {
    const setting = after.find((one) => one.name === name);
    const fault = faultIn(given, setting, edit.origin);
    return fault ? [[name, fault] as const] : [];
  });
  refuseAny({ ...Object.fromEntries(faults), ...edit.faults }, 'invalid', 'invalid-setting');
  return after;
}
