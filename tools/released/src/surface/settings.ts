import type { CompositionReport, Module, Setting } from '@mortise/modules';
import { added, broken, type Change } from '../change.js';
import { compareByName, unchanged, without, type ByName } from './by-name.js';

export interface SettingFacts {
  readonly env: string;
  readonly default: unknown;
  readonly range?: readonly [min: number, max: number];
  /** Its choices, or else those of a few sample values that it takes. */
  readonly takes?: readonly string[];
}

const SAMPLES = [
  'on',
  '25%',
  'words',
  'https://example.com',
  'a=on',
  'a=1',
  'a=https://example.com',
];

/** The report must come from a shop with no configuration, so that each value is a default. */
export function describeSettings(
  exported: readonly Module[],
  report: CompositionReport,
): ByName<SettingFacts> {
  const declared = new Map<string, Setting<unknown>>(
    exported
      .flatMap(({ settings }) => settings)
      .flatMap(({ name, fields }) =>
        Object.entries(fields).map(([key, field]) => [`${name}.${key}`, field] as const),
      ),
  );
  return Object.fromEntries(
    report.settings.map(({ name, env, value }) => {
      const field = declared.get(name);
      return [name, { env, default: field ? field.default : value, ...(field && valuesOf(field)) }];
    }),
  );
}

function valuesOf(field: Setting<unknown>): Pick<SettingFacts, 'range' | 'takes'> {
  const [, min, max] = /^a whole number from (\S+) to (\S+)$/.exec(field.expects) ?? [];
  if (min && max) return { range: [Number(min), Number(max)] };
  const tried = /^one of (.*)/.exec(field.expects)?.[1]?.split(', ') ?? SAMPLES;
  const takes = tried.filter((sample) => field.parse(sample) !== undefined);
  return { takes: takes.length === SAMPLES.length && tried === SAMPLES ? ['any text'] : takes };
}

export function compareSettings(
  released: ByName<SettingFacts>,
  today: ByName<SettingFacts>,
): Change[] {
  return compareByName(released, today, {
    subject: (name) => `The setting ${name}`,
    kept: (subject, old, now) => [
      ...unchanged(subject, 'variable', old.env, now.env),
      ...compareDefaults(subject, old.default, now.default),
      ...refusedOf(old, now).map((value) => broken(subject, `no longer takes ${value}`)),
    ],
  });
}

function compareDefaults(subject: string, released: unknown, today: unknown): Change[] {
  const gained =
    Array.isArray(released) && Array.isArray(today) ? without<unknown>(today, released) : [];
  const rest = Array.isArray(today) ? without<unknown>(today, gained) : today;
  return unchanged(subject, 'default', released, rest).length > 0
    ? unchanged(subject, 'default', released, today)
    : gained.map((entry) => added(subject, `also has ${JSON.stringify(entry)} by default`));
}

function refusedOf(
  released: SettingFacts,
  { range, takes = [] }: SettingFacts,
): (string | number)[] {
  if (takes.includes('any text')) return [];
  const ends = released.range?.filter((end) => !range || end < range[0] || end > range[1]) ?? [];
  return [...ends, ...without(released.takes ?? [], takes)];
}
