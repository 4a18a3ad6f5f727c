/** Splits rows for insertion, so that no statement passes SQLite's limit of 32,766 parameters. */
export function* inBatches<T>(rows: readonly T[], size = 1000): Generator<readonly T[]> {
  for (let from = 0; from < rows.length; from += size) yield rows.slice(from, from + size);
}
