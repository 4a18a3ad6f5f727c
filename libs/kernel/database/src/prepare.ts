import type { Compilable } from 'kysely';
import type { Execute } from './driver.js';

/** Builds the query once, with a symbol in place of each argument, and then only fills those in. */
export function prepare<Args extends unknown[], Row>(
  execute: Execute,
  build: (...args: Args) => Compilable<Row>,
): (...args: Args) => Promise<Row[]> {
  const places: unknown[] = Array.from({ length: build.length }, () => Symbol('argument'));
  // A symbol throws if it is computed with, so an argument can only be passed on as a value.
  const { sql, parameters } = build(...(places as Args)).compile();
  const sources = parameters.map((parameter) => places.indexOf(parameter));
  if (places.some((_, index) => !sources.includes(index)))
    throw new Error(`Every argument must be a value in the query: ${sql}`);

  return (...args) => {
    const values = sources.map((source, index) => (source < 0 ? parameters[index] : args[source]));
    // The row type is Kysely's own inference from the query.
    return execute(sql, values).then(({ rows }) => rows as Row[]);
  };
}
