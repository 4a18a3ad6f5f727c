import type { Database } from '@mortise/database';

interface Tables {
  setup_marks: { name: string };
}

/** What the checklist remembers, such as `skipped tax`. */
export interface Marks {
  all(): Promise<ReadonlySet<string>>;
  add(name: string): Promise<void>;
  remove(name: string): Promise<void>;
}

export function createMarks(database: Database): Marks {
  const tables = database.tables<Tables>();
  return {
    async all() {
      const rows = await tables.selectFrom('setup_marks').select('name').execute();
      return new Set(rows.map(({ name }) => name));
    },
    add: (name) =>
      database.write(
        tables
          .insertInto('setup_marks')
          .values({ name })
          .onConflict((conflict) => conflict.doNothing()),
      ),
    remove: (name) => database.write(tables.deleteFrom('setup_marks').where('name', '=', name)),
  };
}
