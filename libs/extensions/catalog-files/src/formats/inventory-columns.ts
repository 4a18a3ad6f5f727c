import type { FileSample, FormatMatch } from '../catalog-format.js';
import { oneCalled, type Localities } from '../local/local-needs.js';
import { NOT_STOCKED } from '../local/read-local.js';
import { countOf, valuesAt, withEverydayColumns } from './everyday-columns.js';
import { ranksOf, resemblance } from './everyday-words.js';
import { OWN_COUNT } from './inventory-places.js';
import { shopifyColumnOf } from './shopify-columns.js';

/** Whether the column with this key holds units. */
export const isCount = (column: string | undefined): boolean =>
  /^(available|quantity|newQuantity|count|place .+)$/s.test(column ?? '');

/** Finds the columns of places, and weighs whether the file is about nothing but stock. */
export function examine(sample: FileSample): FormatMatch {
  const { header } = sample;
  const places = sample.columns.some(isCount) ? [] : placesIn(sample);
  const columns = sample.columns.map((key, index) =>
    places.includes(index) ? `place ${header[index]?.trim()}` : key,
  );
  // The title, a price or a picture that a file means to set would be lost here.
  const describesProducts = header.some(
    (cell, index) =>
      columns[index] === undefined &&
      (shopifyColumnOf(cell) !== undefined || resemblance(cell) === 'price'),
  );
  const isShopifys =
    columns.includes('handle') || (columns.includes('location') && !columns.includes('name'));
  // The product format reads the same columns but for the counts, and must not win a tie.
  const evidence = isShopifys && !describesProducts ? countOf(columns) + 1 : 0;
  const isSure = sample.columns.includes('customsCode');
  return { columns, evidence, assumed: isSure ? [] : places };
}

/** A sheet's "Location" is as often an aisle, so its "Quantity" is a place's only if the shop has all those places. */
export function withOwnCount(sample: FileSample, { places = [] }: Localities): FileSample {
  const names = valuesAt(sample, sample.columns.indexOf('location'));
  const isByPlace = names.length > 0 && names.every((name) => oneCalled(places, name));
  if (!isByPlace || sample.columns.some(isCount)) return sample;
  const columns = withEverydayColumns(sample, ['quantity']);
  return { ...sample, columns: columns.map((key) => (key === 'quantity' ? OWN_COUNT : key)) };
}

/** After its fixed columns, the export has one under the name of each place. */
function placesIn(sample: FileSample): number[] {
  const { header, columns } = sample;
  if (!['handle', 'name', 'option1Value', 'sku'].every((key) => columns.includes(key))) return [];
  const lastFixed = columns.findLastIndex(Boolean);
  const rest = [...header.keys()].filter((index) => index > lastFixed && header[index]);
  const isPlace = (index: number): boolean => {
    const [cell, values] = [header[index] ?? '', valuesAt(sample, index)];
    const counts = values.filter((value) => /^'?-?\d+$/.test(value) || NOT_STOCKED.test(value));
    const isField = ['quantity', 'weight', 'barcode'].some((key) => ranksOf(cell)(key) < Infinity);
    return (
      columns.includes('customsCode') ||
      (counts.length * 2 > values.length &&
        !isField &&
        shopifyColumnOf(cell) === undefined &&
        resemblance(cell) !== 'price')
    );
  };
  return rest.every(isPlace) ? rest : [];
}
