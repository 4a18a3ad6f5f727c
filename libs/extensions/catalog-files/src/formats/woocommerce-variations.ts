import type { FileProduct, FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { present } from './present.js';
import { leftOut, soldOut, switchedOff } from './row-notes.js';
import type { WooRow } from './woocommerce-row.js';

const MOST_COMBINATIONS = 2000;

/** A variable product with its variations. One that leaves an attribute open becomes a variant for each value. */
export function variableProduct(
  parent: WooRow,
  variations: readonly WooRow[],
  notes: Notes,
): FileProduct {
  const valueIn = ({ attributes }: WooRow, name: string): string | undefined =>
    attributes.find((one) => isSame(one.name, name))?.values.join(', ');
  const options = parent.attributes.filter(({ name }) =>
    variations.some((one) => valueIn(one, name) !== undefined),
  );
  for (const variation of variations) warnOfStrayAttribute(variation, parent, notes);
  const openIn = (one: WooRow): number => options.filter(({ name }) => !valueIn(one, name)).length;

  // A draft's variations are all exported as drafts, so those say nothing of themselves.
  const isOff = (one: WooRow): boolean =>
    one.offSale?.[0] === 'published' && (one.isDisabled || parent.offSale?.[0] !== 'published');
  const rankOf = (one: WooRow): number => (isOff(one) ? 2 : one.variant.leftOutIfNew ? 1 : 0);

  // Of the variations that can be bought, one that names a combination beats one that leaves it open.
  const taken = new Set<string>();
  const combinations = new Map<WooRow, string[][]>();
  for (const variation of variations.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || openIn(a) - openIn(b),
  )) {
    const choices = options.map(({ name, values }) => [valueIn(variation, name) || values].flat());
    if (choices.reduce((count, { length }) => count * length, 1) > MOST_COMBINATIONS) {
      const message = `The attributes that this variation leaves open make more than ${MOST_COMBINATIONS} variants.`;
      notes.error({
        code: 'invalid-product',
        message,
        row: variation.variant.row,
        column: 'option1Value',
      });
      continue;
    }
    const all = choices.reduce<string[][]>(
      (heads, values) =>
        heads.flatMap((head) =>
          (values.length > 0 ? values : ['']).map((value) => [...head, value]),
        ),
      [[]],
    );
    const keyOf = (values: readonly string[]): string => values.join('\n').toLowerCase();
    // In a file without attributes no variation has values, and their SKUs tell them apart.
    const free = all.filter((values) => values.length === 0 || !taken.has(keyOf(values)));
    for (const values of free) taken.add(keyOf(values));
    if (isOff(variation)) notes.warning(leftOut(variation.place, 'published', 'being disabled'));
    else if (free.length === 0)
      notes.warning(leftOut(variation.place, 'option1Value', 'repeating another variation'));
    combinations.set(variation, free);
  }

  const { weightGrams, taxable, taxClass } = parent.variant.draft;
  const variants = variations.flatMap((variation) => {
    const variant = isOff(variation) ? switchedOff(variation.variant) : variation.variant;
    const own = (combinations.get(variation) ?? []).map((optionValues) => ({
      ...variant,
      draft: { ...present({ weightGrams, taxable, taxClass }), ...variant.draft, optionValues },
    }));
    return openIn(variation) > 0 ? sharing(variant, own, notes) : own;
  });
  const unstocked =
    parent.variant.stock.onHand === undefined
      ? []
      : variants.filter(({ stock }) => stock.onHand === undefined);
  // A share of the parent's stock would be lost on a variant that is left out.
  const priced = unstocked.filter(({ leftOutIfNew }) => !leftOutIfNew);
  const sharers = priced.length > 0 ? priced : unstocked;
  const shared = sharing(parent.variant, sharers, notes);
  const fromParent = new Map<FileVariant, FileVariant | undefined>([
    ...unstocked.map((one) => [one, { ...one, stock: soldOut, sellsUncounted: false }] as const),
    ...sharers.map((one, index) => [one, shared[index]] as const),
  ]);
  return {
    row: parent.variant.row,
    draft: {
      ...parent.product,
      ...(variants.length > 0 &&
        options.length > 0 && { optionNames: options.map(({ name }) => name) }),
    },
    variants: variants.map((variant) => fromParent.get(variant) ?? variant),
    ...present({ summaryHtml: parent.summaryHtml }),
  };
}

/** One count for several variants is divided among them, since giving each all of it would oversell. */
function sharing(
  { row, stock }: FileVariant,
  variants: readonly FileVariant[],
  notes: Notes,
): readonly FileVariant[] {
  const { onHand } = stock;
  const { length } = variants;
  if (onHand === undefined) return variants;
  if (length > 1 && onHand > 0) {
    notes.warning({
      code: 'stock-divided',
      message: `The stock of ${onHand} was divided among ${length} variants. Count each.`,
      row,
      column: 'quantity',
    });
  }
  return variants.map((variant, index) => ({
    ...variant,
    sharesCountOf: row,
    sellsUncounted: false,
    stock: { ...stock, onHand: Math.floor((onHand + length - 1 - index) / length) },
  }));
}

function isSame(name: string, other: string): boolean {
  const fold = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/[.:]$/, '');
  return name === other || fold(name) === fold(other);
}

function warnOfStrayAttribute({ attributes, place }: WooRow, parent: WooRow, notes: Notes): void {
  const stray = attributes.find(
    ({ name, values }) =>
      values.length > 0 && !parent.attributes.some((one) => isSame(one.name, name)),
  );
  if (!stray) return;
  const message = `The parent, in row ${parent.place.row}, has no attribute ${quoted(stray.name)}, so its value was left out.`;
  const reason = 'given an attribute that the parent lacks';
  notes.warning({ code: 'attributes-skipped', message, reason, row: place.row });
}
