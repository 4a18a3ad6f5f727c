import { expect, it } from 'vitest';
import { errorTypeOf, withoutValues } from './redaction.js';

it.each([
  [
    `select "line1", t2.a from "it's" where a = $12`,
    `select "line1", t2.a from "it's" where a = $12`,
  ],
  [`a = 'O''Hara' and\n b = 4.5 and c = x'ff'`, 'a = ? and b = ? and c = x?'],
  [String.raw`a = E'O\'Hara' or b = 'say "ada"'`, 'a = ? or b = ?'],
  [`a = $$ada$$ or b = $q$it's $$ ada$q$ or c`, 'a = ? or b = ? or c'],
  [`a /* ada\n */ b -- ada\n c = 'ada`, 'a ? b ? c = ?'],
])('takes the values out of %j', (sql, text) => {
  expect(withoutValues(sql)).toBe(text);
});

it.each([
  ['23505', '23505'],
  ['SQLITE_BUSY', 'SQLITE_BUSY'],
  ['ada@example.com', 'TypeError'],
  ['4242424242424242', 'TypeError'],
])('knows an error with the code %s as %s', (code, type) => {
  expect(errorTypeOf(Object.assign(new TypeError('ada'), { code }))).toBe(type);
});

it('says nothing of what is thrown and is no error', () => {
  expect(errorTypeOf('ada')).toBe('_OTHER');
});
