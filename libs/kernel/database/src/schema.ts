import { manyService, provide, type Provision, type Service } from '@mortise/modules';

/** The column types that the two databases spell differently. Use `text` and `bigint` for the rest. */
export interface ColumnTypes {
  /** Text that sorts by bytes, whatever the server's locale. For ids and anything paged by. */
  readonly key: string;
  /** A primary key that counts upwards and never repeats. */
  readonly serial: string;
  /** Binary data, read and written as a `Buffer`. */
  readonly bytes: string;
}

/** One step in a library's tables. Once released, it never changes. */
export interface Migration {
  readonly name: string;
  statements(types: ColumnTypes, dialect: 'sqlite' | 'postgres'): readonly string[];
  /** Set by `moveTables`. */
  readonly movesTablesTo?: Schema;
}

/** A library's tables, as the steps that build them. */
export interface Schema {
  /** The library's name. Its tables start with it, with `_` for `-`. */
  readonly owner: string;
  readonly migrations: readonly Migration[];
}

/** The service through which the database learns of every module's tables. */
export const Schema: Service<Schema, 'many'> = manyService('Schema');

/** Hands a library's migrations to the database, which runs them before anything can use it. */
export function provideSchema(schema: Schema): Provision {
  return provide(Schema, { create: () => schema });
}
