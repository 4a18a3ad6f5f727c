import { decodeHTMLStrict } from 'entities';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { LocalValues } from '../local/local-values.js';
import type { Cells } from '../reading/cells.js';
import { present } from './present.js';
import { ifUnpriced } from './row-notes.js';
import { saleDaysIn, salePriceIn } from './sale-price.js';

export interface MagentoRow {
  readonly sku: string;
  readonly slug: string | undefined;
  /** Empty for the row that all store views share. */
  readonly view: string;
  /** Whether the shop shows it by itself, and not only as a choice within another product. */
  readonly isVisible?: boolean;
  readonly isInStock?: boolean;
  readonly pictures?: 'main' | 'others';
  readonly product: FileProduct['draft'];
  readonly variant: FileVariant;
  /** What a view's row gives to a language and a market. */
  readonly local?: LocalValues;
  /** Set for a view's row that cannot stand for the product, and has only `local`. */
  readonly isPartial?: boolean;
  /** For a configurable product: each child's SKU and option values. */
  readonly children?: readonly {
    readonly sku: string;
    readonly options: readonly (readonly [string, string])[];
  }[];
}

/** Magento writes this in the language of whoever exports. The translations are model-written. */
const NOT_VISIBLE =
  /^(1$|not visible|no[nt]? visib|n[aã]o vis|niet |nie ?wid|.*nicht sichtbar|nicht )/i;

/** In a row for one store view, a blank cell means that the view has no value of its own. */
function withoutBlanks(cells: Cells): Cells {
  const filled = <T>(column: string, read: () => T): T | undefined =>
    cells.raw(column) === '' ? undefined : read();
  return {
    ...cells,
    line: (column) => cells.line(column),
    text: (column) => cells.text(column),
    price: (column) => cells.price(column),
    grams: (column, usual) => cells.grams(column, usual),
    choice: (column, choices) => cells.choice(column, choices),
    images: (column, several) => filled(column, () => cells.images(column, several)),
  };
}

export function readMagentoRow(given: Cells, sku: string, type: string, view: string): MagentoRow {
  const cells = view === '' ? given : withoutBlanks(given);
  const name = cells.line('name');
  const taxClass = cells.line('taxClass', 'taxable goods')?.toLowerCase();
  const pictures = ['image', 'moreImages'].map((column) =>
    cells.raw(column) === 'no_selection' ? [] : cells.images(column, true),
  );
  const [main, others] = pictures;
  const images = pictures.some(Boolean)
    ? [...new Set(pictures.flatMap((some) => some ?? []))]
    : undefined;
  if (images?.some((url) => /^\/(?!\/)/.test(url))) {
    const message =
      "The pictures' addresses name no host. Pass --image-base with the old shop's https://HOST/media/catalog/product.";
    cells.warning({ code: 'relative-images', message });
  }
  const product = present({
    name: name && decodeHTMLStrict(name).trim(),
    descriptionHtml: cells.text('description', ''),
    published: cells.choice('published', { 1: true, 2: false, 0: false }, true),
    categories: cells
      .line('categories', '')
      ?.split(/,(?! )/)
      .map(trailOf)
      .filter(Boolean),
    images: images?.map((url) => ({ url, alt: '' })),
  });
  const draft = present({
    price: cells.price('price'),
    salePrice: salePriceIn(cells),
    weightGrams: cells.grams('weight', 'lb', 0),
    requiresShipping: type === '' ? undefined : type === 'simple',
    taxable: taxClass === undefined ? undefined : !['none', '0'].includes(taxClass),
    taxClass: taxClass?.replace(/^(taxable goods|none|0)$/, 'standard'),
    imageUrl: main && (images?.[0] ?? null),
  });
  return {
    ...{ sku, view, product },
    slug: cells.line('handle'),
    ...present({
      isVisible: cells.read('visibility', (cell) => !NOT_VISIBLE.test(cell)),
      isInStock: cells.flag('inStock'),
    }),
    ...(main && !others && { pictures: 'main' }),
    ...(others && !main && { pictures: 'others' }),
    variant: {
      row: cells.row,
      draft: { ...draft, sku, optionValues: [] },
      stock: stockIn(cells),
      ...saleDaysIn(cells),
      ...ifUnpriced(cells),
    },
    ...(type === 'configurable' && { children: childrenIn(cells.line('option1Value') ?? '') }),
  };
}

/** Where a row defers to the old shop's configuration, Magento's defaults apply: stock is managed, with no backorders. */
function stockIn(cells: Cells): FileVariant['stock'] {
  const onHand = cells.stock('quantity');
  const managed = cells.flag('useConfigManageStock') ? true : cells.flag('manageStock');
  const backorder = cells.flag('useConfigBackorders')
    ? false
    : cells.choice('backorders', { 0: false, 1: true, 2: true });
  return present({
    onHand,
    backorder,
    tracked: managed ?? (onHand === undefined ? undefined : true),
  });
}

/** The first step is the store's root, which shoppers never see. */
function trailOf(path: string): string {
  const steps = path
    .split(/(?<!\\)\//)
    .map((step) => decodeHTMLStrict(step.replaceAll('\\/', '/')).trim());
  return (/^(default|root) category$/i.test(steps[0] ?? '') ? steps.slice(1) : steps)
    .filter(Boolean)
    .join(' > ');
}

/** From `sku=A-S,size=S|sku=A-L,size=L`. A child may be listed once for each of its options. */
function childrenIn(text: string): NonNullable<MagentoRow['children']> {
  const children = new Map<string, (readonly [string, string])[]>();
  for (const entry of text.split('|').filter(Boolean)) {
    const pairs = entry
      .split(/,(?=\s*\w+=)/)
      .map(
        (pair) =>
          [
            pair.slice(0, pair.indexOf('=')).trim(),
            pair.slice(pair.indexOf('=') + 1).trim(),
          ] as const,
      );
    const sku = pairs.find(([code]) => code === 'sku')?.[1] ?? '';
    children.set(sku, [
      ...(children.get(sku) ?? []),
      ...pairs.filter(([code]) => !['sku', 'price', 'image', 'default', 'display'].includes(code)),
    ]);
  }
  return [...children].map(([sku, options]) => ({ sku, options }));
}

/** A product as one store view shows it: what the view has of its own, and for the rest the shared row. */
export function inView(shared: MagentoRow, view: MagentoRow): MagentoRow {
  const { leftOutIfNew, ...variant } = shared.variant;
  const draft = { ...variant.draft, ...view.variant.draft };
  return {
    ...shared,
    ...present({ slug: view.slug, isVisible: view.isVisible }),
    // A view's picture would take the place of all the shared ones.
    product: { ...shared.product, ...view.product, ...present({ images: shared.product.images }) },
    variant: { ...variant, draft, ...(leftOutIfNew && !draft.price && { leftOutIfNew }) },
  };
}
