import type { VariantDraft } from '@mortise/catalog';
import type { Product } from '@mortise/product';
import type { Input, Translate } from '@mortise/web-kit';
import { fault } from './fault.js';

/** How many variants lists of options may bring a product to. A file or the API can make more. */
export const MOST_VARIANTS = 250;
const OFFERED_OPTIONS = 3;

/** An option and its values, such as Size: S, M, L. */
export interface OptionList {
  readonly name: string;
  readonly values: readonly string[];
  /** Its place among the stored options, or -1 for a new one. */
  readonly was: number;
  readonly field: string;
}

const fold = (text: string): string => text.normalize('NFC').toLowerCase();
const keyOf = (values: readonly string[]): string => JSON.stringify(values.map(fold));
const spellingIn = (values: readonly string[], value: string): string | undefined =>
  values.find((one) => fold(one) === fold(value));

/** Each value once, as it was first spelt. */
function distinct(values: readonly string[]): string[] {
  const first = new Map<string, string>();
  for (const value of values) if (!first.has(fold(value))) first.set(fold(value), value);
  return [...first.values()];
}

/** The rows of the form: the product's options, then empty ones. */
export function optionRows(product: Product | undefined): (OptionList & { text: string })[] {
  const { optionNames = [], variants = [] } = product ?? {};
  return Array.from({ length: Math.max(OFFERED_OPTIONS, optionNames.length) }, (_, index) => {
    const all = variants.flatMap(({ optionValues }) => optionValues[index] ?? []);
    const values = distinct(all);
    const text = values.join(values.some((one) => one.includes(',')) ? '; ' : ', ');
    return { name: optionNames[index] ?? '', values, text, was: index, field: `option.${index}` };
  });
}

/** The lists in the form, or `undefined` if they were left alone. */
export function optionListsIn(
  form: Input,
  product: Product | undefined,
  t: Translate,
): OptionList[] | undefined {
  const stored = optionRows(product);
  const typed = stored.map(({ field, name, text }) => ({
    field,
    name: form.has(`${field}.name`) ? form.text(`${field}.name`) : name,
    text: form.has(`${field}.values`) ? form.text(`${field}.values`) : text,
  }));
  if (typed.every(({ name, text }, at) => name === stored[at]?.name && text === stored[at].text))
    return undefined;
  const names = product?.optionNames ?? [];
  const typedNames = typed.map(({ name }) => name);
  return typed.flatMap(({ field, name, text }, index) => {
    if (name === '' && text === '') return [];
    if (name === '') throw fault(`${field}.name`, t('Name this option, such as Size.'));
    // An option is followed by its name. One that was renamed is known by its row.
    const named = names.findIndex((one) => fold(one) === fold(name));
    const isRenamed = names[index] !== undefined && !spellingIn(typedNames, names[index]);
    const was = named < 0 && isRenamed ? index : named;
    const values = text === stored[was]?.text ? stored[was].values : valuesIn(text);
    if (values.length === 0) throw fault(`${field}.values`, t('List its values, such as S, M, L.'));
    return [{ name, values, was, field }];
  });
}

/** Where a list has a space after its commas, one between digits is a decimal mark: `0,5 l, 1 l`. */
function valuesIn(text: string): string[] {
  const commas = text.includes(', ') ? /(?<!\d),|,(?!\d)/ : ',';
  const values = text.split(text.includes(';') ? ';' : commas).map((one) => one.trim());
  return distinct(values.filter(Boolean));
}

interface Arrangement {
  readonly lists: readonly OptionList[];
  /** The stored variants that stay, as they were edited. */
  readonly kept: readonly VariantDraft[];
  readonly product: Product | undefined;
  /** Whether variants that the lists no longer have may go. */
  readonly mayDrop: boolean;
  /** Makes a variant. `like` is the one that shares most of its values. */
  readonly make: (values: readonly string[], like: VariantDraft | undefined) => VariantDraft;
}

/**
 * The variants that the lists ask for, in their order. A variant takes the first value of a new
 * option. Only combinations with a new value are made, so one that was removed stays away.
 */
export function variantsFor(
  { lists, kept, product, mayDrop, make }: Arrangement,
  t: Translate,
): VariantDraft[] {
  const stored = optionRows(product);
  const staying = new Map<string, VariantDraft>();
  const dropped = [];
  for (const variant of kept) {
    const optionValues = lists.flatMap(
      ({ was, values }) =>
        (was < 0 ? values[0] : spellingIn(values, variant.optionValues[was] ?? '')) ?? [],
    );
    if (optionValues.length < lists.length || staying.has(keyOf(optionValues)))
      dropped.push(variant.optionValues.join(' / '));
    else staying.set(keyOf(optionValues), { ...variant, optionValues });
  }
  if (dropped.length > 0 && !mayDrop) {
    const names = dropped.slice(0, 8).join(', ') + (dropped.length > 8 ? ', …' : '');
    throw fault(
      'dropUnlisted',
      t(
        'These variants are no longer in the lists: {names}. Confirm that they go, or list them again.',
        { names },
      ),
    );
  }

  const siblings = [...staying.values()];
  const known = lists.map(({ was, values }, index) => {
    const used = siblings.flatMap(({ optionValues }) => optionValues[index] ?? []);
    const before = [...(stored[was]?.values ?? []), ...used];
    return new Set(values.filter((value) => spellingIn(before, value)));
  });
  const all = lists.reduce((count, { values }) => count * values.length, 1);
  const fresh = staying.size > 0 ? all - known.reduce((count, { size }) => count * size, 1) : all;
  if (fresh > 0 && staying.size + fresh > MOST_VARIANTS)
    throw fault(
      `${lists.at(-1)?.field}.values`,
      t(
        'These lists would make {count} variants, and the limit is {most}. Split the product in two.',
        { count: staying.size + fresh, most: MOST_VARIANTS },
      ),
    );

  const made = (fresh > 0 ? combinationsOf(lists) : [])
    .filter((values) => staying.size === 0 || values.some((one, at) => !known[at]?.has(one)))
    .map((values) => make(values, mostLike(values, staying.size > 0 ? siblings : kept)));
  const order = (a: VariantDraft, b: VariantDraft): number =>
    lists
      .map(
        ({ values }, at) =>
          values.indexOf(a.optionValues[at] ?? '') - values.indexOf(b.optionValues[at] ?? ''),
      )
      .find(Boolean) ?? 0;
  return [...siblings, ...made].sort(order);
}

function combinationsOf(lists: readonly OptionList[]): string[][] {
  return lists.reduce<string[][]>(
    (begun, { values }) => begun.flatMap((start) => values.map((value) => [...start, value])),
    [[]],
  );
}

function mostLike(
  values: readonly string[],
  variants: readonly VariantDraft[],
): VariantDraft | undefined {
  const shared = ({ optionValues }: VariantDraft): number =>
    optionValues.filter((one, index) => one === values[index]).length;
  return variants.toSorted((a, b) => shared(b) - shared(a))[0];
}
