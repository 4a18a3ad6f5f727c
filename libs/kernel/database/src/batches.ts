/** Splits rows for insertion, so that no statement passes SQLite's limit of 32,766 parameters. */
export function* inBatches<T>(rows: readonly T[], size = 1000): Generator<readonly T[]> {
  for (let from = 0; from < rows.length; from += size) yield rows.slice(from, from + size);
}

/** Pages by key: `next` is given the last row so far, and is not called until its chunk is wanted. */
export async function* inChunks<T>(
  next: (last: T | undefined) => Promise<readonly T[]>,
): AsyncGenerator<readonly T[]> {
  for (let chunk = await next(undefined); chunk.length > 0; chunk = await next(chunk.at(-1))) {
    yield chunk;
  }
}
