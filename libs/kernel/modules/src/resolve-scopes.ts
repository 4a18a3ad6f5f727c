import { isDeepStrictEqual } from 'node:util';
import { MortiseError } from './error.js';
import {
  SCOPES,
  isRecord,
  printable,
  refusalOf,
  unknownNames,
  type OwnedSettings,
  type ResolvedSettings,
  type SettingReport,
  type SettingSources,
} from './resolve-settings.js';
import type { ScopeValues } from './scoped.js';
import type { Setting } from './setting.js';

type Values = Readonly<Record<string, unknown>>;

/** What the file or the app says under `scopes.ID`. */
interface Section {
  readonly scope: string;
  readonly values: Values;
  readonly source: 'file' | 'override';
  readonly where: string;
}

/** A setting with its value in the whole app or in one scope. */
interface Entry {
  readonly group: string;
  readonly key: string;
  readonly field: Setting<unknown>;
  readonly value: unknown;
  readonly report: SettingReport;
}

export interface ResolvedScopes {
  /** By group. */
  readonly values: ReadonlyMap<string, ScopeValues<object>>;
  readonly reports: ReadonlyMap<string, readonly SettingReport[]>;
}

/** Reads every scope on top of the whole app's values, and reports all bad values at once. */
export function resolveScopes(
  groups: readonly OwnedSettings[],
  sources: SettingSources,
  idleGroups: readonly string[],
  whole: ResolvedSettings,
): ResolvedScopes {
  const problems: string[] = [];
  // A module's own group of that name comes first.
  const sections = whole.values.has(SCOPES) ? [] : sectionsIn(sources, problems);
  for (const { values, where } of sections)
    problems.push(...unknownNames(groups, idleGroups, values, where));
  const shared = entriesOf(groups, whole);
  const scopes = new Set([...Object.keys(sources.scopes ?? {}), ...sections.map((s) => s.scope)]);
  const resolved = [...scopes].map((scope) => {
    const own = sections.filter((section) => section.scope === scope);
    return [scope, resolveScope(scope, shared, own, sources, problems)] as const;
  });
  if (problems.length > 0) throw new MortiseError('setup', 'invalid-setting', problems.join('\n'));
  return {
    values: new Map([...whole.values].map(([name, all]) => [name, gather(name, all, resolved)])),
    reports: new Map(resolved.map(([scope, all]) => [scope, all.map(({ report }) => report)])),
  };
}

function sectionsIn({ overrides, file }: SettingSources, problems: string[]): Section[] {
  const given = [
    { all: overrides?.[SCOPES], source: 'override', origin: 'the overrides' },
    { all: file?.values[SCOPES], source: 'file', origin: file?.path },
  ] as const;
  return given.flatMap(({ all = {}, source, origin }) => {
    if (!isRecord(all) || !Object.values(all).every(isRecord))
      problems.push(`"${SCOPES}" (in ${origin}) must look like { ID: { group: { key: value } } }.`);
    return Object.entries(isRecord(all) ? all : {}).flatMap(([scope, values]) =>
      isRecord(values) ? [{ scope, values, source, where: `${SCOPES}.${scope} of ${origin}` }] : [],
    );
  });
}

function entriesOf(groups: readonly OwnedSettings[], whole: ResolvedSettings): Entry[] {
  const reports = new Map(whole.report.map((report) => [report.name, report]));
  return groups.flatMap(({ group: { name: group, fields } }) =>
    Object.entries(fields).flatMap(([key, field]) => {
      const report = reports.get(`${group}.${key}`);
      const value: unknown = Reflect.get(whole.values.get(group) ?? {}, key);
      return report ? [{ group, key, field, value, report }] : [];
    }),
  );
}

function resolveScope(
  scope: string,
  shared: readonly Entry[],
  sections: readonly Section[],
  { scopes, stored }: SettingSources,
  problems: string[],
): Entry[] {
  /** The scope's value from its owner, the app or the file. */
  function given({
    group,
    key,
    field,
    report: { name },
  }: Entry): Partial<SettingReport> | undefined {
    const written = sections.flatMap(({ values: { [group]: keys }, ...section }) =>
      isRecord(keys) && keys[key] !== undefined ? [{ ...section, raw: keys[key] }] : [],
    );
    const fixed = scopes?.[scope]?.[name];
    const owner = { raw: fixed, source: 'override', where: `the owner of "${scope}"` } as const;
    const first = fixed === undefined ? written.at(0) : owner;
    if (!first) return undefined;
    const value = field.parse(first.raw);
    if (!field.scoped)
      problems.push(
        `The setting ${name} is the same in every scope (in ${first.where}). Move it out of "${SCOPES}".`,
      );
    else if (field.scoped === 'fixed' && written[0])
      problems.push(
        `The setting ${name} is fixed where the scope is made (in ${written[0].where}). Remove it here.`,
      );
    else if (value === undefined) {
      const found = refusalOf(field, first.raw);
      problems.push(
        `The setting ${name} ${found} (from ${first.where}). It must be ${field.expects}.`,
      );
    }
    return { value, source: first.source };
  }

  function resolve(entry: Entry, unit?: { own: unknown; shared: unknown }): Entry {
    const { field } = entry;
    const { isStored, storedMustBe, ...report } = entry.report;
    const withValue = (value: unknown, more: Partial<SettingReport>): Entry => ({
      ...entry,
      value,
      report: { ...report, ...more, value: printable(field, value) },
    });
    const own = given(entry);
    if (own) return withValue(own.value, { ...own, scope });

    const mayStore = field.scoped === true && report.editable;
    const kept = mayStore ? stored?.[`${scope}/${report.name}`] : undefined;
    const isInUnit = !unit || (isRecord(kept) && isDeepStrictEqual(kept.unit, unit.own));
    const raw = unit && isRecord(kept) ? kept.value : kept;
    const value = kept !== undefined && isInUnit ? field.parse(raw) : undefined;
    if (value !== undefined) return withValue(value, { source: 'default', isStored: true, scope });

    const mustBe = isInUnit ? field.expects : `stated for ${String(unit.own)}`;
    const fault = kept === undefined ? {} : { storedMustBe: mustBe };
    // Where a scope can store a value, `storedMustBe` is about that one and not the whole app's.
    const inherited = {
      ...(isStored && { isStored }),
      ...(storedMustBe && !mayStore && { storedMustBe }),
    };
    return unit && !isDeepStrictEqual(unit.own, unit.shared)
      ? withValue(field.default, { ...fault, source: 'default', isWithheld: true })
      : withValue(entry.value, { ...inherited, ...fault });
  }

  // Units come first, since the settings that they measure depend on them.
  const plain = shared.map((entry) => (entry.field.unit ? entry : resolve(entry)));
  return plain.map((entry) => {
    if (!entry.field.unit) return entry;
    const at = shared.findIndex(({ report }) => report.name === entry.field.unit);
    return resolve(
      entry,
      at < 0 ? undefined : { own: plain[at]?.value, shared: shared[at]?.value },
    );
  });
}

/** One group's value objects. Scopes with equal values share one. */
function gather(
  name: string,
  shared: object,
  scopes: readonly (readonly [string, readonly Entry[]])[],
): ScopeValues<object> {
  const own = new Map<string, object>();
  const withheld = new Map<string, readonly string[]>();
  for (const [scope, all] of scopes) {
    const entries = all.filter(({ group }) => group === name);
    const values = Object.freeze(Object.fromEntries(entries.map(({ key, value }) => [key, value])));
    const same = [shared, ...own.values()].find((other) => isDeepStrictEqual(other, values));
    if (same !== shared) own.set(scope, same ?? values);
    const keys = entries.filter(({ report }) => report.isWithheld).map(({ key }) => key);
    if (keys.length > 0) withheld.set(scope, Object.freeze(keys));
  }
  return { shared, own, withheld };
}
