import type { SettingReport } from './resolve-settings.js';
import { manyService, oneService, type Service } from './service.js';

/** By scope and then by `group.key`, the values that a scope's owner decides. */
export type FixedScopes = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** Says which scopes there are. An app that follows them asks once a second. */
export interface SettingScopes {
  read(): Promise<FixedScopes>;
}

/** The callback through which a module adds scopes. A provider must not use `ScopeSettings`. */
export const SettingScopes: Service<SettingScopes, 'many'> = manyService('SettingScopes');

/** The scopes of all owners together. */
export async function scopesAmong(owners: readonly SettingScopes[]): Promise<FixedScopes> {
  const all = [];
  for (const owner of owners) all.push(...Object.entries(await owner.read()));
  return Object.fromEntries(all);
}

/** What people have set for one scope while the app ran. */
export interface ScopeSettings {
  /** Every setting as it is now stored for a scope. Those with `scope` set are its own. */
  read(scope: string): Promise<readonly SettingReport[]>;
  /** Checks and stores values by `group.key`, all or none, in the caller's transaction. `undefined` inherits again. */
  write(scope: string, values: Readonly<Record<string, unknown>>): Promise<void>;
  /** Removes all that is stored for a scope, in the caller's transaction. */
  forget(scope: string): Promise<void>;
  /** Puts the scopes and their values in force in this process. Call it after the commit. */
  apply(): Promise<void>;
}

/** The service through which a scope's owner keeps its settings. */
export const ScopeSettings: Service<ScopeSettings, 'one'> = oneService('ScopeSettings');
