import { readFileSync } from 'node:fs';
import type { Vitest } from 'vitest/node';
import type { Want } from './provisions.js';

/** How a test file asks for each thing. One that takes only the first database asks for SQLite. */
const ASKS_FOR: Record<Want['of'], RegExp> = {
  PostgreSQL: /(?<!\] = )\bdatabases(?:\)|\.\w|;|\[1\])|\bhas(?:Postgres|PgBouncer)\(/,
  "PostgreSQL's server programs": /\bhasPostgres\(/,
  PgBouncer: /\bhasPgBouncer\(/,
  Chromium: /runIf\([^)]*\bchromium/i,
  'the samples': /runIf\([^)]*\bsamples\b/,
};

/** Says which of the files that were run had to leave tests out, and why. */
export function reportSkipped(wants: readonly Want[], vitest: Vitest): void {
  const files = vitest.state.getFiles().map(({ name, filepath }) => ({
    name,
    text: readFileSync(filepath, 'utf8'),
  }));
  const paragraphs = wants.flatMap(({ of, because }) => {
    const names = files
      .filter(({ text }) => ASKS_FOR[of].test(text))
      .map(({ name }) => `  ${name}`);
    const heading = `Skipped for want of ${of}, in whole or in part. ${because}`;
    return names.length > 0 ? [[heading, ...names.sort()].join('\n')] : [];
  });
  console.log(
    paragraphs.join('\n\n') ||
      'Nothing was skipped for want of PostgreSQL, PgBouncer, Chromium or the samples.',
  );
}
