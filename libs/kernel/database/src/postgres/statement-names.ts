import type pg from 'pg';

const MOST_PREPARED = 300;
const LONGEST_PREPARED = 2000;

/** With a limit or a subquery, the best plan depends on the values: a rare word wants another than a common one. */
const PLANNED_BY_VALUE = /\blimit\b|\bin \(select\b/;

export interface StatementNames {
  /** A statement with a name is parsed and planned once for each connection. */
  queryOf(text: string, parameters?: readonly unknown[]): pg.QueryConfig;
  /** For when another process has changed a table under the prepared statements. */
  forget(): void;
}

export function createStatementNames(): StatementNames {
  const names = new Map<string, string>();
  let issued = 0;
  return {
    queryOf(text, parameters = []) {
      const values = [...parameters];
      if (text.length > LONGEST_PREPARED) return { text, values };
      const isWanted =
        !names.has(text) &&
        names.size < MOST_PREPARED &&
        /^(select|insert|update|delete) /.test(text);
      if (isWanted && !PLANNED_BY_VALUE.test(text)) names.set(text, `mortise_${++issued}`);
      const name = names.get(text);
      return name === undefined ? { text, values } : { name, text, values };
    },
    forget: () => names.clear(),
  };
}
