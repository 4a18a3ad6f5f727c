import type { Migration, Schema } from './schema.js';

/** One table to move. `name` is without its owner's prefix. */
export interface MovedTable {
  readonly name: string;
  /** The columns to copy, apart from a serial one. */
  readonly columns: readonly string[];
  /** New names of columns, by their old ones. */
  readonly renamed?: Readonly<Record<string, string>>;
  /** The serial column, if there is one. Rows keep its order, and get new numbers. */
  readonly serial?: string;
}

/**
 * A migration by which the library `from` hands tables to another, whose first migration creates
 * them anew. The receiver's schema then comes along wherever the giver's is listed.
 */
export function moveTables(
  name: string,
  move: { readonly from: string; readonly to: Schema; readonly tables: readonly MovedTable[] },
): Migration {
  const { from, to, tables } = move;
  const tableOf = (owner: string, table: MovedTable): string =>
    `${owner.replaceAll('-', '_')}_${table.name}`;
  const copies = tables.map((table) => {
    const { columns, renamed = {}, serial } = table;
    const targets = columns.map((column) => renamed[column] ?? column);
    const rows = `select ${columns.join(', ')} from ${tableOf(from, table)}`;
    const order = serial === undefined ? '' : ` order by ${serial}`;
    return `insert into ${tableOf(to.owner, table)} (${targets.join(', ')}) ${rows}${order}`;
  });
  const drops = tables.toReversed().map((table) => `drop table ${tableOf(from, table)}`);
  return { name, movesTablesTo: to, statements: () => [...copies, ...drops] };
}
