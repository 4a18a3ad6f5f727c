import { added, broken, isBreak, type Change, type Flow } from '../change.js';
import { compareByName, unchanged, without, type ByName } from './by-name.js';

const UPPER_LIMITS = [
  'maximum',
  'exclusiveMaximum',
  'maxLength',
  'maxItems',
  'maxProperties',
] as const;
const LOWER_LIMITS = [
  'minimum',
  'exclusiveMinimum',
  'minLength',
  'minItems',
  'minProperties',
] as const;
const RULES = [
  'pattern',
  'format',
  'multipleOf',
  'uniqueItems',
  'allOf',
  'not',
  'prefixItems',
] as const;

type Limit = (typeof UPPER_LIMITS | typeof LOWER_LIMITS)[number];

export interface JsonSchema
  extends Partial<Record<Limit, number>>, Partial<Record<(typeof RULES)[number], unknown>> {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly items?: JsonSchema;
  readonly properties?: ByName<JsonSchema>;
  readonly required?: readonly string[];
  readonly propertyNames?: JsonSchema;
  readonly additionalProperties?: JsonSchema | boolean;
}

/** The named schemas of the release and of today. */
export interface Shapes {
  readonly released: ByName<JsonSchema>;
  readonly today: ByName<JsonSchema>;
}

/** A request may only take more than it did, and a response may only promise more. */
export function compareSchemas(
  shapes: Shapes,
  flow: Flow,
  subject: string,
  releasedSchema: JsonSchema,
  todaySchema: JsonSchema,
): Change[] {
  const isRequest = flow === 'supplied';
  const ordered = <T>(old: T, now: T): [sent: T, taken: T] => (isRequest ? [old, now] : [now, old]);
  const misfit = (path: string, what: string): Change =>
    broken(path, isRequest ? `no longer accepts ${what}` : `may now be ${what}`);
  const open = new Set<string>();

  function compare(at: string, old: JsonSchema, now: JsonSchema): Change[] {
    const pair = `${old.$ref} ${now.$ref}`;
    if (old.$ref && open.has(pair)) return [];
    open.add(pair);
    const path = old.$ref ? `The JSON of ${old.$ref}` : at;
    const [sent, taken] = ordered(
      alternativesOf(old, shapes.released),
      alternativesOf(now, shapes.today),
    );
    const changes = sent.flatMap((one) => {
      const attempts = taken
        .filter(
          ({ type }) => !type || type === one.type || (type === 'number' && one.type === 'integer'),
        )
        .map((other) => compareAlike(path, ...ordered(one, other)));
      const [best] = attempts.sort((a, b) => a.filter(isBreak).length - b.filter(isBreak).length);
      return best ?? [misfit(path, String(one.type ?? 'anything'))];
    });
    open.delete(pair);
    const hadDefault = isRequest && old.default !== undefined;
    return [
      ...changes,
      ...(hadDefault ? unchanged(path, 'default', old.default, now.default) : []),
    ];
  }

  function compareAlike(path: string, old: JsonSchema, now: JsonSchema): Change[] {
    const [sent, taken] = ordered(old, now);
    const values = valuesOf(taken);
    const strays = values ? without(valuesOf(sent) ?? ['any value'], values) : [];
    const gained = isRequest && values ? without(values, valuesOf(sent) ?? values) : [];
    const limits = [
      ...UPPER_LIMITS.filter((key) => (sent[key] ?? Infinity) > (taken[key] ?? Infinity)),
      ...LOWER_LIMITS.filter((key) => (sent[key] ?? -Infinity) < (taken[key] ?? -Infinity)),
      // The pattern beside a format only spells that format out, and changes with the validator.
      ...RULES.filter((key) => taken[key] !== undefined && !(key === 'pattern' && taken.format)),
    ];
    const inner = (
      suffix: string,
      before: JsonSchema | boolean = {},
      after: JsonSchema | boolean = {},
    ): Change[] => {
      if (typeof before === 'object' && typeof after === 'object')
        return Object.keys({ ...before, ...after }).length > 0
          ? compare(path + suffix, before, after)
          : [];
      return isRequest && before !== false && after === false
        ? [misfit(path, 'unknown fields')]
        : [];
    };
    return [
      ...strays.map((value) => misfit(path, value)),
      ...gained.map((value) => added(path, `also accepts ${value}`)),
      ...limits.flatMap((key) => unchanged(path, key, old[key], now[key])),
      ...inner('[]', old.items, now.items),
      ...inner('.*', old.additionalProperties, now.additionalProperties),
      ...inner(' (its keys)', old.propertyNames, now.propertyNames),
      ...compareByName(old.properties ?? {}, now.properties ?? {}, {
        subject: (name) => `${path}.${name}`,
        kept: (field, before, after, name) =>
          taken.required?.includes(name) && !sent.required?.includes(name)
            ? [broken(field, isRequest ? 'is now required' : 'may now be missing')]
            : compare(field, before, after),
        gained: (field, _, name) => [
          isRequest && now.required?.includes(name)
            ? broken(field, 'is new and required')
            : added(field),
        ],
      }),
    ];
  }

  return compare(subject, releasedSchema, todaySchema);
}

function alternativesOf(schema: JsonSchema, shapes: ByName<JsonSchema>): JsonSchema[] {
  if (schema.$ref) {
    const shape = shapes[schema.$ref];
    if (!shape) throw new Error(`There is no schema named ${schema.$ref}.`);
    return alternativesOf(shape, shapes);
  }
  const listed = schema.anyOf ?? schema.oneOf;
  if (listed) return listed.flatMap((one) => alternativesOf(one, shapes));
  return typeof schema.type === 'object'
    ? schema.type.map((type) => ({ ...schema, type }))
    : [schema];
}

function valuesOf(schema: JsonSchema): string[] | undefined {
  return ('const' in schema ? [schema.const] : schema.enum)?.map((value) => JSON.stringify(value));
}
