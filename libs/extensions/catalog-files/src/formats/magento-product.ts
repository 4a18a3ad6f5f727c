import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import type { MagentoRow } from './magento-row.js';
import { present } from './present.js';
import { leftOut, notOnSale, soldOut, switchedOff, type RowPlace } from './row-notes.js';

export function whereIs({ sku, product, variant }: MagentoRow): RowPlace {
  return { row: variant.row, name: product.name ?? sku };
}

export function productOf(
  row: MagentoRow,
  bySku: ReadonlyMap<string, MagentoRow>,
  notes: Notes,
): FileProduct {
  const { slug, product, pictures, children, isVisible = true } = row;
  const codes = [...new Set(children?.flatMap(({ options }) => options.map(([code]) => code)))];
  const optionNames = codes.map((code) =>
    code.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase()),
  );
  const variants = children ? variantsOf(row, codes, bySku, notes) : [variantOf(row, notes)];
  const isPriced = variants.some(({ leftOutIfNew }) => !leftOutIfNew);
  if (isPriced && product.published === false)
    notes.warning(notOnSale(whereIs(row), 'published', 'being disabled'));
  else if (isPriced && !isVisible)
    notes.warning(notOnSale(whereIs(row), 'visibility', 'not being visible by itself'));
  const leftOutIfNew =
    children?.length === 0
      ? [leftOut(whereIs(row), 'option1Value', 'having no variation in the file')]
      : children
        ? undefined
        : row.variant.leftOutIfNew;
  return {
    ...{ row: row.variant.row, slug, variants },
    ...present({ pictures, leftOutIfNew }),
    draft: {
      ...product,
      ...(!isVisible && { published: false }),
      ...(codes.length > 0 && { optionNames }),
    },
  };
}

/** Magento sells nothing that is marked out of stock, whatever its count, unless it manages no stock for it. */
function variantOf(row: MagentoRow, notes: Notes): FileVariant {
  const { onHand, tracked, backorder } = row.variant.stock;
  if (row.isInStock !== false || tracked === false) return row.variant;
  if (onHand !== 0 || backorder)
    notes.warning(notOnSale(whereIs(row), 'inStock', 'being marked out of stock'));
  return { ...row.variant, stock: soldOut };
}

function variantsOf(
  parent: MagentoRow,
  codes: readonly string[],
  bySku: ReadonlyMap<string, MagentoRow>,
  notes: Notes,
): FileVariant[] {
  const isOut = parent.isInStock === false && parent.variant.stock.tracked !== false;
  if (isOut) notes.warning(notOnSale(whereIs(parent), 'inStock', 'being marked out of stock'));

  function childOf(sku: string): FileVariant {
    const child = bySku.get(sku);
    if (!child) {
      // A child that the file lacks may be in the shop already.
      const { row } = parent.variant;
      const missing = leftOut({ row, name: sku }, 'option1Value', 'having no row of its own');
      return { row, stock: {}, draft: { sku, optionValues: [] }, leftOutIfNew: [missing] };
    }
    if (child.product.published !== false || parent.product.published === false)
      return variantOf(child, notes);
    notes.warning(leftOut(whereIs(child), 'published', 'being disabled'));
    return switchedOff(child.variant);
  }

  return (parent.children ?? []).map(({ sku, options }) => {
    const variant = childOf(sku);
    const optionValues = codes.map((code) => options.find(([one]) => one === code)?.[1] ?? '');
    return {
      ...variant,
      ...(isOut && { stock: soldOut }),
      draft: { ...variant.draft, optionValues },
    };
  });
}
