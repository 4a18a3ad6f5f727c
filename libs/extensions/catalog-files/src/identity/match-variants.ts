import { nameKey, type ProductHistory } from '@mortise/catalog';
import { variantName, type Variant } from '@mortise/product';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import { exportMarkIn } from './export-mark.js';

type Named = Pick<Variant, 'optionValues'> & { readonly sku?: string | null };
/** What a row and a variant must have in common. With `undefined` it matches nothing. */
type KeyOf<T> = (one: T) => string | undefined;

const fold = (text: string): string => text.normalize('NFC').toLowerCase();
const values = ({ optionValues }: Named): string => JSON.stringify(optionValues.map(fold));
const anyOrder = ({ optionValues }: Named): string => JSON.stringify(optionValues.map(fold).sort());
const exactSku: KeyOf<Named> = ({ sku }) => sku ?? undefined;
const looseSku: KeyOf<Named> = ({ sku }) => (sku ? nameKey(sku) : undefined);

/**
 * The variant that each row means, among those that the product has or had. The best evidence is
 * tried first, and what it settles takes no part in the rest.
 */
export function matchVariants(
  given: FileProduct,
  { product, formerVariants: former }: ProductHistory,
): ReadonlyMap<FileVariant, Variant> {
  const latest = new Map([...former.toReversed(), ...product.variants].map((one) => [one.id, one]));
  const present = alignedWith(given.draft.optionNames, product.optionNames, product.variants);
  const matches = new Map<FileVariant, Variant>();
  const claimed = new Set<string>();
  const openRows = (): FileVariant[] => given.variants.filter((row) => !matches.has(row));
  const unclaimed = (all: readonly Variant[]): Variant[] =>
    all.filter(({ id }) => !claimed.has(id));

  /** Pairs the rows and variants that alone have a key. */
  function pair(
    among: readonly Variant[],
    keyOf: KeyOf<Named & { readonly id?: string }>,
    { ofRow = (row: FileVariant) => keyOf(row.draft), skusMustAgree = false } = {},
  ): void {
    if (matches.size === given.variants.length) return;
    const variants = groupBy(unclaimed(among), keyOf);
    for (const [key, [row, twin]] of groupBy(openRows(), ofRow)) {
      const [variant, ...others] = variants.get(key) ?? [];
      if (!row || twin || !variant || others.some(({ id }) => id !== variant.id)) continue;
      if (claimed.has(variant.id) || (skusMustAgree && skusDiffer(row.draft, variant))) continue;
      matches.set(row, latest.get(variant.id) ?? variant);
      claimed.add(variant.id);
    }
  }

  pair(present, ({ id }) => id);
  const isLive = new Set(present.map(({ id }) => id));
  const renamed = former.filter(({ id }) => isLive.has(id));
  pair(present, (one) => values(one) + (looseSku(one) ?? ''));
  pair(renamed, (one) => (one.sku ? anyOrder(one) + nameKey(one.sku) : undefined));
  const byMark = {
    ofRow: ({ asExported }: FileVariant) => exportMarkIn(asExported)?.variant,
    skusMustAgree: true,
  };
  pair(present, variantName, byMark);

  // If every row that is left names a variant by its options, it is the SKUs that the file corrects.
  const options = new Set(unclaimed(present).map(values));
  if (!openRows().every(({ draft }) => options.has(values(draft)))) {
    // A SKU that several variants share tells none of them apart.
    for (const keyOf of [exactSku, looseSku]) {
      const groups = groupBy(present, keyOf);
      const rows = groupBy(given.variants, ({ draft }) => keyOf(draft));
      const isSole = (key = ''): boolean =>
        groups.get(key)?.length === 1 && rows.get(key)?.length === 1;
      pair(
        present.filter((one) => isSole(keyOf(one))),
        keyOf,
      );
    }
  }
  pair(present, values);
  pair(present, anyOrder, { skusMustAgree: true });
  pair(renamed, variantName, byMark);
  pair(renamed, anyOrder, { skusMustAgree: true });
  pair(renamed, looseSku);

  // When an option comes or goes, a variant is still known by those that stay.
  const names = given.draft.optionNames ?? product.optionNames;
  if (names.length !== product.optionNames.length) {
    const shared = names.map(fold).filter((name) => product.optionNames.map(fold).includes(name));
    const part = (all: readonly string[], { optionValues }: Named): string =>
      values({
        optionValues: shared.map((name) => optionValues[all.map(fold).indexOf(name)] ?? ''),
      });
    pair(present, (one) => part(product.optionNames, one), {
      ofRow: ({ draft }) => part(names, draft),
      skusMustAgree: true,
    });
  }

  const removed = former.filter(({ id }) => !isLive.has(id));
  pair(removed, (one) => anyOrder(one) + (looseSku(one) ?? ''));
  pair(removed, looseSku);
  pair(removed, anyOrder, { skusMustAgree: true });
  return matches;
}

function skusDiffer(row: Named, variant: Named): boolean {
  return Boolean(row.sku && variant.sku) && looseSku(row) !== looseSku(variant);
}

/** The variants with their values in the file's order, if it has the same options. */
function alignedWith(
  given: readonly string[] | undefined,
  stored: readonly string[],
  variants: readonly Variant[],
): readonly Variant[] {
  const places = given?.map((name) => stored.map(fold).indexOf(fold(name)));
  if (places?.length !== stored.length || places.includes(-1)) return variants;
  if (places.every((place, index) => place === index)) return variants;
  return variants.map((one) => ({
    ...one,
    optionValues: places.map((at) => one.optionValues[at] ?? ''),
  }));
}

function groupBy<T>(all: readonly T[], keyOf: KeyOf<T>): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const one of all) {
    const key = keyOf(one);
    if (key !== undefined && groups.get(key)?.push(one) === undefined) groups.set(key, [one]);
  }
  return groups;
}
