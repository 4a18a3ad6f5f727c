import { isDeepStrictEqual } from 'node:util';
import {
  scopesAmong,
  type ScopeSettings,
  type SettingReport,
  type SettingScopes,
} from '@mortise/modules';
import { DEFAULT_MARKET } from '@mortise/product';
import { editableIn, type EditableSetting } from '../sections.js';
import { SETTINGS_LOCK } from '../stored-settings.js';
import { faultIn, refusalOf, refuseAny, refuseOvertaken } from './faults.js';
import { putInForce, type Edit, type SavingNeeds } from './save.js';

export interface ScopeNeeds extends Omit<SavingNeeds, 'holders'> {
  readonly owners: readonly SettingScopes[];
}

/** The settings for which people can give a scope its own value. */
export function scopedIn(report: readonly SettingReport[]): EditableSetting[] {
  return editableIn(report).filter(({ scoped }) => scoped === true);
}

/** A scope's settings as they are stored, which may be newer than what this process runs with. */
export async function reportIn(
  needs: ScopeNeeds,
  scope: string,
): Promise<readonly SettingReport[]> {
  const scopes = await scopesAmong(needs.owners);
  return needs.running.report(await needs.store.read(), { scope, scopes });
}

/** What is set outside the admin for the whole shop does not stop a scope from having its own. */
export function asSeenIn(setting: EditableSetting): EditableSetting {
  return setting.scope === undefined ? { ...setting, source: 'default' } : setting;
}

/** Stores all or nothing, in the caller's transaction if there is one, and resolves to the settings that changed. */
function writeIn(needs: ScopeNeeds, scope: string, edit: Edit): Promise<EditableSetting[]> {
  const { database, store, running } = needs;
  const isShop = scope === DEFAULT_MARKET;
  return database.transaction(async () => {
    await database.lock(SETTINGS_LOCK);
    const [scopes, stored] = [await scopesAmong(needs.owners), await store.read()];
    const report = running.report(stored, { scope, scopes });
    const offered = (all: readonly SettingReport[]): EditableSetting[] =>
      isShop ? scopedIn(all) : scopedIn(all).map(asSeenIn);
    const before = offered(report);
    // An owner that sends all its fields again may repeat what the file says.
    const given = Object.entries(edit.values).filter(([name, value]) => {
      const now = named(before, name);
      return !now || now.source === 'default' || !isDeepStrictEqual(value ?? now.value, now.value);
    });
    const asStored = (units: readonly SettingReport[]): Record<string, unknown> =>
      Object.fromEntries(
        given.map(([name, value]) => {
          if (isShop) return [name, value];
          const unit = named(units, named(units, name)?.unit)?.value;
          const isBare = value === undefined || unit === undefined;
          return [`${scope}/${name}`, isBare ? value : { value, unit }];
        }),
      );
    // A value is stored with its unit, which this very change may set.
    const changes = asStored(running.report({ ...stored, ...asStored(report) }, { scope, scopes }));
    const next = { ...stored, ...changes };
    const after = offered(running.report(next, { scope, scopes }));
    const faults = given.flatMap(([name, value]) => {
      const isShared = !named(after, name) && named(editableIn(report), name);
      const fault = isShared
        ? 'This setting cannot be set for one market. Leave the market out.'
        : faultIn(value, named(after, name), edit.origin);
      return fault ? [[name, fault] as const] : [];
    });
    refuseAny({ ...Object.fromEntries(faults), ...edit.faults }, 'invalid', 'invalid-setting');
    const changed = after.filter(({ name, value, scope: own }) => {
      const was = named(before, name);
      return own !== was?.scope || !isDeepStrictEqual(value, was?.value);
    });
    refuseOvertaken(before, changed, edit);
    if (changed.length > 0)
      await running.rehearse(next, scopes).catch((error: unknown) => {
        throw refusalOf(error);
      });
    await store.write(changes);
    return changed;
  });
}

/** As `writeIn`, and it puts the change in force. */
export async function saveIn(
  needs: ScopeNeeds,
  scope: string,
  edit: Edit,
): Promise<EditableSetting[]> {
  const changed = await writeIn(needs, scope, edit);
  await putInForce(needs);
  return changed;
}

export function createScopeSettings(needs: ScopeNeeds): ScopeSettings {
  const { database, store } = needs;
  return {
    read: (scope) => reportIn(needs, scope),
    async write(scope, values) {
      if (Object.keys(values).length === 0) return;
      await writeIn(needs, scope, { values, origin: '', isAsSeen: () => true });
    },
    forget: (scope) =>
      database.transaction(async () => {
        await database.lock(SETTINGS_LOCK);
        const own = Object.keys(await store.read()).filter((name) => name.startsWith(`${scope}/`));
        await store.write(Object.fromEntries(own.map((name) => [name, undefined])));
      }),
    apply: () => putInForce(needs),
  };
}

function named<T extends SettingReport>(
  all: readonly T[],
  name: string | undefined,
): T | undefined {
  return all.find((one) => one.name === name);
}
