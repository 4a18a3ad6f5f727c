import { trailsOf, type Attribute, type Catalog, type DraftProblem } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import { isWithin, type Product, type VariantAdviser } from '@mortise/product';
import { draftOf } from './batches.js';
import { quoted, type Note, type Notes } from './findings.js';
import type { Identified } from './identity/identify.js';

interface Checking {
  readonly catalog: Catalog;
  readonly advisers: readonly VariantAdviser[];
  /** Those that the import will define. */
  readonly attributes: readonly Attribute[];
  readonly columns: ReadonlySet<string>;
  readonly notes: Notes;
}

/** Reports what the catalogue would refuse of each batch and what is doubtful, and gives the products as they would be. */
export async function createChecker({
  catalog,
  advisers,
  attributes,
  columns,
  notes,
}: Checking): Promise<(batch: readonly Identified[]) => Promise<readonly Product[]>> {
  const advice = await Promise.all(advisers.map((one) => one.advise()));
  const trails = trailsOf(await catalog.categories());
  const said = new Set<string>();

  function warnOnce(note: Note): void {
    if (!said.has(note.message)) notes.warning(note);
    said.add(note.message);
  }

  function advise({ variants }: Product, given: Identified): void {
    for (const { field, warningAbout } of advice) {
      for (const variant of variants) {
        const warning = warningAbout(variant);
        if (!warning || said.has(warning.message)) continue;
        const name = String(variant.optionValues);
        const { row } =
          given.variants.find(({ draft }) => String(draft.optionValues) === name) ?? given;
        warnOnce({ ...warning, row, column: field });
      }
    }
  }

  /** To a file, a category under another name or parent is another category. */
  async function warnOfNewCategories(
    planned: readonly Product[],
    rowOf: (handle: string) => number,
  ): Promise<void> {
    const refiled = planned.filter(({ categories }) =>
      categories.some((path) => !trails.has(path)),
    );
    if (trails.size === 0 || refiled.length === 0) return;
    for (const { handle, categories } of await catalog.findProducts(
      refiled.map((one) => one.handle),
    )) {
      const after = refiled.find((one) => one.handle === handle)?.categories ?? [];
      for (const left of categories.filter((path) => !after.some((one) => isWithin(one, path)))) {
        const message = `Products leave ${quoted(trails.get(left) ?? left)} for a new category, where promotions for the old one do not apply. To rename a category, use Categories in the admin.`;
        warnOnce({ code: 'category-left', message, row: rowOf(handle), column: 'categories' });
      }
    }
  }

  /** The catalogue judges a new handle as it would a new product's. */
  async function checkNewHandles(batch: readonly Identified[]): Promise<void> {
    for (const { newHandle: handle, row } of batch) {
      if (handle === undefined) continue;
      const { problems } = await catalog.plan([{ handle, variants: [] }]);
      for (const { message } of problems.filter(({ field }) => field === 'handle'))
        notes.error({ code: 'invalid-product', message, row, column: 'handle' });
    }
  }

  return async (batch) => {
    const given = new Map(batch.map((one) => [one.draft.handle, one]));
    const { products, problems } = await catalog.plan(batch.map(draftOf), attributes);
    for (const problem of problems)
      notes.error(noteOf(problem, given.get(problem.handle), columns));
    // The plan also has the products that only give up a variant.
    const planned = products.filter(({ handle }) => given.has(handle));
    for (const product of planned) {
      const rows = given.get(product.handle);
      if (rows) advise(product, rows);
    }
    await warnOfNewCategories(planned, (handle) => given.get(handle)?.row ?? 0);
    await checkNewHandles(batch);
    return planned;
  };
}

/** Throws `forbidden` if the batch would change any stock, or how it is tracked. */
export function requireNoCounts(batch: readonly Identified[]): void {
  const counted = batch.find(({ variants }) =>
    variants.some(({ draft, stock }) =>
      draft.id === undefined
        ? Boolean(stock.onHand) || stock.tracked === true || stock.backorder
        : Object.keys(stock).length > 0,
    ),
  );
  if (!counted) return;
  const message = `This file would change the stock of "${counted.draft.handle}", and your role lacks the permission stock.edit. Take out the stock columns.`;
  throw new MortiseError('forbidden', 'forbidden', message);
}

const columnsOf: Partial<Record<DraftProblem['field'], string>> = {
  optionNames: 'option1Name',
  optionValues: 'option1Value',
  variants: 'price',
};

function noteOf(
  { variant = -1, field, attribute, message }: DraftProblem,
  product: Identified | undefined,
  columns: ReadonlySet<string>,
): Note {
  const column =
    attribute === undefined
      ? (columnsOf[field] ?? field)
      : [...columns].find((one) => one.split(' ').includes(attribute));
  return {
    code: 'invalid-product',
    message,
    row: (product?.variants[variant] ?? product)?.row ?? 0,
    column: column ?? field,
  };
}
