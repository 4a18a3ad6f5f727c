import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import { present } from './present.js';
import type { WooRow } from './woocommerce-row.js';

const MOST_COMBINATIONS = 2000;

/** A variable product with its variations. One that leaves an attribute open becomes a variant for each value. */
export function variableProduct(
  parent: WooRow,
  variations: readonly WooRow[],
  notes: Notes,
): FileProduct {
  const valueIn = ({ attributes }: WooRow, name: string): string | undefined =>
    attributes.find((one) => one.name.toLowerCase() === name.toLowerCase())?.values.join(', ');
  const options = parent.attributes.filter(({ name }) =>
    variations.some((one) => valueIn(one, name) !== undefined),
  );
  const openIn = (one: WooRow): number => options.filter(({ name }) => !valueIn(one, name)).length;

  // A variation that names a combination beats one that leaves it open.
  const owners = new Map<string, WooRow>();
  const combinations = new Map<WooRow, string[][]>();
  for (const variation of variations.toSorted((a, b) => openIn(a) - openIn(b))) {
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
    const free = all.filter((values) => openIn(variation) === 0 || !owners.has(values.join('\n')));
    for (const values of free) owners.set(values.join('\n'), variation);
    combinations.set(variation, free);
  }

  const { weightGrams, taxable, taxClass } = parent.variant.draft;
  const variants = variations.flatMap((variation) => {
    const { row, draft, stock } = variation.variant;
    const own = (combinations.get(variation) ?? []).map((optionValues) => ({
      row,
      stock,
      draft: { ...present({ weightGrams, taxable, taxClass }), ...draft, optionValues },
    }));
    return sharing(variation.variant, own, notes);
  });
  const unstocked =
    parent.variant.stock.onHand === undefined
      ? []
      : variants.filter(({ stock }) => stock.onHand === undefined);
  const fromParent = sharing(parent.variant, unstocked, notes);
  return {
    row: parent.variant.row,
    draft: {
      ...parent.product,
      ...(variants.length > 0 && { optionNames: options.map(({ name }) => name) }),
    },
    variants: variants.map((variant) => fromParent[unstocked.indexOf(variant)] ?? variant),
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
    stock: { ...stock, onHand: Math.floor((onHand + length - 1 - index) / length) },
  }));
}
