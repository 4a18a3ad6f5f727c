import type { FileSample } from '../catalog-format.js';
import { valuesAt } from './everyday-columns.js';

/**
 * Finds the attributes' columns in any language. Their headers have a number, the name is followed
 * by the values, and every attribute's headers have the same words. Downloads are numbered too,
 * and show by their ids and addresses.
 */
export function attributeColumns(sample: FileSample): FileSample['columns'] {
  const { header, rows, columns } = sample;
  if (columns.includes('option1Name')) return columns;
  const numbered = header.map((cell, index) => {
    const [, before, number, after] = /^([^\d:：]*)(\d{1,3})([^\d:：]*)$/.exec(cell) ?? [];
    if (number === undefined || columns[index] !== undefined) return undefined;
    const isDownload =
      /URL|\bID\b/.test(cell) || valuesAt(sample, index).some((value) => /^https?:/.test(value));
    return isDownload ? undefined : { number, words: `${before}#${after}` };
  });
  const starts = [...header.keys()].filter(
    (index) => numbered[index] && numbered[index].number === numbered[index + 1]?.number,
  );
  const typeAt = columns.indexOf('type');
  const variations = rows.filter((row) => row[typeAt]?.startsWith('variation'));
  const start =
    starts.find((index) => variations.some((row) => row[index] && row[index + 1])) ?? starts[0];
  if (start === undefined) return columns;
  // In a sheet whose columns were sorted, the values show by being a list.
  const isList = (index: number): boolean =>
    valuesAt(sample, index).some((cell) => cell.includes(', '));
  const [name, value] =
    isList(start) && !isList(start + 1) ? [start + 1, start] : [start, start + 1];
  const parts = new Map([
    [numbered[name]?.words, 'Name'],
    [numbered[value]?.words, 'Value'],
  ]);
  return columns.map((key, index) => {
    const one = numbered[index];
    return one && parts.has(one.words) ? `option${one.number}${parts.get(one.words)}` : key;
  });
}
