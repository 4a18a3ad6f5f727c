import type { Execute } from '../driver.js';

const FACTS = `select current_setting('server_encoding') as encoding,
  current_setting('transaction_read_only') = 'on' as "isReadOnly",
  current_setting('search_path') as path,
  quote_ident(current_user) as role,
  quote_ident(current_schema()) as schema,
  has_schema_privilege(current_schema(), 'create') as "mayCreate"`;

interface Facts {
  readonly encoding: string;
  readonly isReadOnly: boolean;
  readonly path: string;
  readonly role: string;
  readonly schema: string | null;
  readonly mayCreate: boolean | null;
}

/** Refuses a database in which the shop would start and then fail, or fail to start for an obscure reason. */
export async function requireFitForShop(execute: Execute): Promise<void> {
  // These are the query's columns.
  const { encoding, isReadOnly, path, role, schema, mayCreate } = (await execute(FACTS))
    .rows[0] as Facts;
  if (encoding !== 'UTF8')
    throw new Error(
      `its encoding is ${encoding}, and Mortise needs UTF8. Create a database with createdb --encoding UTF8 --template template0 NAME. If this one has a shop, move it there with mortise backup and mortise restore.`,
    );
  if (isReadOnly)
    throw new Error(
      'it is read-only, as a replica is. Connect to the primary, as a user that may write.',
    );
  if (schema === null)
    throw new Error(
      `no schema in the search_path (${path}) exists and may be used by ${role}. Create one, and run: grant usage, create on schema NAME to ${role}.`,
    );
  if (!mayCreate)
    throw new Error(
      `${role} may not create tables in the schema ${schema}. As its owner, run: grant usage, create on schema ${schema} to ${role}.`,
    );
}
