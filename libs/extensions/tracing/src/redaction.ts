import { MortiseError } from '@mortise/modules';

/** A quoted name or a placeholder, which is captured, or else a literal or a comment. */
const TOKEN = new RegExp(
  [
    /("(?:[^"]|"")*"|\$\d+)/,
    /\be'(?:[^'\\]|\\.|'')*'?/,
    /'[^']*(?:''[^']*)*'?/,
    /\$(?<tag>\w*)\$.*?(?:\$\k<tag>\$|$)/,
    /--[^\n]*/,
    /\/\*.*?(?:\*\/|$)/,
    /\b\d[\w.]*/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gis',
);

/** Parameters are never in a statement's text, but a module may have written a value into it. */
export function withoutValues(sql: string): string {
  return sql
    .replace(TOKEN, (_token, kept: string | undefined) => kept ?? '?')
    .replace(/\s+/g, ' ')
    .trim();
}

/** An error's code or class. Its message may quote what somebody typed. */
export function errorTypeOf(error: unknown): string {
  if (!(error instanceof Error)) return '_OTHER';
  const code = 'code' in error && typeof error.code === 'string' ? error.code : '';
  // Anyone may put anything into `code`, so it must look like ours, Node's or a database's.
  const shape = MortiseError.is(error) ? /^[a-z][a-z-]{0,59}$/ : /^([A-Z][A-Z_]{2,59}|[\dA-Z]{5})$/;
  return shape.test(code) ? code : error.constructor.name;
}
