/** The rows of every table, by the table's name. */
export async function rowsByTable(database) {
  const tables = database.tables();
  const listing =
    database.dialect === 'sqlite'
      ? tables.selectFrom('sqlite_schema').select('name').where('type', '=', 'table')
      : tables
          .selectFrom('pg_tables')
          .select('tablename as name')
          .where('schemaname', '=', ({ fn }) => fn('current_schema'));
  const found = new Map();
  for (const { name } of await listing.execute())
    found.set(name, await tables.selectFrom(name).selectAll().execute());
  return found;
}

/** The names of the tables in which some row matches. */
export async function tablesWith(pattern, database) {
  return [...(await rowsByTable(database))]
    .filter(([, rows]) => rows.some((row) => pattern.test(Object.values(row).join())))
    .map(([name]) => name)
    .sort();
}
