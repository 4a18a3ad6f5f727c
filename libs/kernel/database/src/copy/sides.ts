import { inChunks } from '../batches.js';
import type { Execute } from '../driver.js';

type Row = Readonly<Record<string, unknown>>;

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
  readonly serial: string | undefined;
  readonly hasBytes: boolean;
}

/** One end of a copy, within its transaction. */
export interface Side {
  readonly execute: Execute;
  parameter(number: number): string;
  isShop(): Promise<boolean>;
  rowsOf(table: Table, size: number): AsyncIterable<readonly Row[]>;
  lastSerial(table: string, column: string): Promise<number>;
  setLastSerial(table: string, column: string, value: number): Promise<unknown>;
}

async function rows<T = Row>(
  execute: Execute,
  sql: string,
  ...parameters: unknown[]
): Promise<T[]> {
  // The caller wrote the query, and knows its columns.
  return (await execute(sql, parameters)).rows as T[];
}

export function sqliteSide(execute: Execute): Side {
  return {
    execute,
    parameter: () => '?',
    isShop: async () =>
      (await rows(execute, `select 1 from sqlite_schema where name = 'database_migrations'`))
        .length > 0,
    rowsOf: ({ name }, size) =>
      inChunks((last: Row | undefined) =>
        rows(
          execute,
          `select rowid as "row id", * from "${name}" where rowid > ? order by rowid limit ?`,
          last?.['row id'] ?? -Infinity,
          size,
        ),
      ),
    lastSerial: async (table) =>
      (
        await rows<{ seq: number }>(
          execute,
          'select seq from sqlite_sequence where name = ?',
          table,
        )
      )[0]?.seq ?? 0,
    async setLastSerial(table, _column, value) {
      await execute('delete from sqlite_sequence where name = ?', [table]);
      await execute('insert into sqlite_sequence values (?, cast(? as integer))', [table, value]);
    },
  };
}

export function postgresSide(execute: Execute): Side {
  return {
    execute,
    parameter: (number) => `$${number}`,
    isShop: async () =>
      (await rows(execute, `select 1 where to_regclass('database_migrations') is not null`))
        .length > 0,
    async *rowsOf({ name }, size) {
      await execute(`declare copied no scroll cursor for select * from "${name}"`);
      yield* inChunks(() => rows(execute, `fetch ${size} from copied`));
      await execute('close copied');
    },
    async lastSerial(table, column) {
      const sql = 'select pg_sequence_last_value(pg_get_serial_sequence($1, $2)::regclass) as last';
      return (await rows<{ last: number | null }>(execute, sql, table, column))[0]?.last ?? 0;
    },
    setLastSerial: (table, column, value) =>
      execute('select setval(pg_get_serial_sequence($1, $2), $3)', [table, column, value]),
  };
}

/** A SQLite database's tables, each after those that it refers to. A search index is not among them: its triggers fill it. */
export async function tablesIn(execute: Execute): Promise<Table[]> {
  const found = await rows<{ name: string; sql: string }>(
    execute,
    `select name, sql from sqlite_schema join (select name from pragma_table_list where type = 'table') using (name)
      where name not glob 'sqlite_*'`,
  );
  const [ordered, seen] = [new Array<Table>(), new Set<string>()];
  async function visit({ name, sql }: (typeof found)[number]): Promise<void> {
    if (seen.has(name)) return;
    seen.add(name);
    for (const key of await rows<{ table: string }>(
      execute,
      'select * from pragma_foreign_key_list(?)',
      name,
    ))
      for (const parent of found.filter((one) => one.name === key.table)) await visit(parent);
    const columns = await rows<{ name: string; type: string; pk: number }>(
      execute,
      'select * from pragma_table_info(?)',
      name,
    );
    ordered.push({
      name,
      columns: columns.map((column) => column.name),
      serial: /\bautoincrement\b/i.test(sql) ? columns.find(({ pk }) => pk > 0)?.name : undefined,
      hasBytes: columns.some(({ type }) => /blob/i.test(type)),
    });
  }
  for (const table of found) await visit(table);
  return ordered;
}
