import { MortiseError } from './error.js';
import type { Editable, Setting } from './setting.js';
import { environmentNameOf, type Settings } from './settings.js';

/** The key of the scopes' sections in the file and the overrides. */
export const SCOPES = 'scopes';

/** Where values come from. Each source beats the ones above it, and all beat the defaults. */
export interface SettingSources {
  /**
   * What people have set while the app ran, by `group.key`. It counts only for editable settings. A value
   * that is no longer valid is passed over and reported, since the app must start for anyone to mend it.
   * A scope's own is under `SCOPE/group.key`, as `{ value, unit }` if the setting has a unit.
   */
  readonly stored?: Readonly<Record<string, unknown>>;
  readonly file?: { readonly path: string; readonly values: Readonly<Record<string, unknown>> };
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** How the names of the app's environment variables begin. `MORTISE_` if left out. */
  readonly environmentPrefix?: string;
  /** Values from the app itself, such as command-line flags, by group and key. */
  readonly overrides?: Readonly<Record<string, unknown>>;
  /** The scopes, each with what its owner fixes by `group.key`. That beats every other source. */
  readonly scopes?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

/** A setting's value in force, safe to print. */
export interface SettingReport {
  readonly name: string;
  readonly module: string;
  readonly env: string;
  readonly value: unknown;
  /** A stored value counts as `default`: it is in force only while no other source has one. */
  readonly source: 'default' | 'file' | 'environment' | 'override';
  readonly description: string;
  readonly editable?: Editable;
  readonly isStored?: true;
  /** Set if the stored value was passed over. It completes the sentence "It must be ...". */
  readonly storedMustBe?: string;
  readonly scoped?: true | 'fixed';
  readonly unit?: string;
  /** In a scope's report, the scope's id if the value is its own. `source` and `isStored` are then about that value. */
  readonly scope?: string;
  /** In a scope's report, set if it has the default because its unit is another. */
  readonly isWithheld?: true;
}

export interface OwnedSettings {
  readonly module: string;
  readonly group: Settings<object>;
}

export interface ResolvedSettings {
  readonly values: ReadonlyMap<string, object>;
  readonly report: readonly SettingReport[];
}

/** Reads every group, and reports all bad values at once. */
export function resolveSettings(
  groups: readonly OwnedSettings[],
  sources: SettingSources,
  idleGroups: readonly string[],
): ResolvedSettings {
  const ignored = [...idleGroups, SCOPES];
  const problems = [
    ...unknownNames(groups, ignored, sources.file?.values, sources.file?.path),
    ...unknownNames(groups, ignored, sources.overrides),
  ];
  const values = new Map<string, object>();
  const report: SettingReport[] = [];

  for (const { module, group } of groups) {
    const resolved: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(group.fields)) {
      const name = `${group.name}.${key}`;
      const env = environmentNameOf(group, key, sources.environmentPrefix);
      const given = givenValue(sources, group.name, key, env);
      const { value: fallback, ...editing } = fallbackOf(
        field,
        given ? undefined : sources.stored?.[name],
      );
      const value = given ? field.parse(given.raw) : fallback;
      if (given && value === undefined) {
        const found = refusalOf(field, given.raw);
        problems.push(
          `The setting ${name} of module "${module}" ${found} (from ${given.where}). It must be ${field.expects}.`,
        );
      }
      resolved[key] = value;
      const { description, scoped, unit } = field;
      const source = given?.source ?? 'default';
      report.push({
        name,
        module,
        env,
        value: printable(field, value),
        source,
        description,
        ...editing,
        ...(scoped && { scoped }),
        ...(unit && { unit }),
      });
    }
    values.set(group.name, Object.freeze(resolved));
  }

  if (problems.length > 0) throw new MortiseError('setup', 'invalid-setting', problems.join('\n'));
  return { values, report };
}

/** The stored value if it may be used, and else the default. */
function fallbackOf(
  field: Setting<unknown>,
  stored: unknown,
): Pick<SettingReport, 'value' | 'editable' | 'isStored' | 'storedMustBe'> {
  const { editable } = field;
  if (!editable || field.secret) return { value: field.default };
  if (stored === undefined) return { value: field.default, editable };
  const value = field.parse(stored);
  return value === undefined
    ? { value: field.default, editable, storedMustBe: field.expects }
    : { value, editable, isStored: true };
}

function givenValue(
  { file, environment, overrides }: SettingSources,
  group: string,
  key: string,
  env: string,
): { raw: unknown; source: SettingReport['source']; where: string } | undefined {
  const pick = (values?: Readonly<Record<string, unknown>>): unknown =>
    isRecord(values?.[group]) ? values[group][key] : undefined;
  // Deployment tools pass an unset variable as an empty one.
  const variable = environment?.[env] === '' ? undefined : environment?.[env];
  const candidates = [
    { raw: pick(overrides), source: 'override', where: 'the caller' },
    { raw: variable, source: 'environment', where: env },
    { raw: pick(file?.values), source: 'file', where: file?.path ?? '' },
  ] as const;
  return candidates.find(({ raw }) => raw !== undefined);
}

/** A misspelt name must not silently leave the default in force. */
export function unknownNames(
  groups: readonly OwnedSettings[],
  idleGroups: readonly string[],
  values: Readonly<Record<string, unknown>> = {},
  where = 'the overrides',
): string[] {
  return Object.entries(values).flatMap(([name, given]) => {
    const group = groups.find((owned) => owned.group.name === name)?.group;
    if (!group && idleGroups.includes(name)) return [];
    if (!group) {
      const known = groups.map((owned) => owned.group.name).join(', ');
      return [`No module has settings named "${name}" (in ${where}). The groups are: ${known}.`];
    }
    const keys = Object.keys(group.fields);
    if (!isRecord(given)) {
      return [`"${name}" (in ${where}) must be an object with any of: ${keys.join(', ')}.`];
    }
    return Object.keys(given)
      .filter((key) => !keys.includes(key))
      .map((key) => `There is no setting ${name}.${key} (in ${where}). Try: ${keys.join(', ')}.`);
  });
}

export function printable({ secret }: Setting<unknown>, value: unknown): unknown {
  if (!secret || JSON.stringify(value) === '{}' || value === '') return value;
  return secret === true ? '(hidden)' : secret(String(value));
}

/** What an error says of a refused value. It repeats no secret, and no credentials of an address. */
export function refusalOf({ secret }: Setting<unknown>, raw: unknown): string {
  if (secret) return 'is not valid';
  const credentials = /^(\s*[\w+.-]+:\/\/|(?=[^@]*:)).*@/s;
  const shown = typeof raw === 'string' ? raw.replace(credentials, '$1(hidden)@') : raw;
  return `is ${JSON.stringify(shown)}`;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
