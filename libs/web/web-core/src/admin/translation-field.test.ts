import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import { TranslationField, changedTranslations, inputOf, problemOf } from '../index.js';

const view = { t: (text) => text, explain: ({ detail }) => detail };

/** The form that comes back when `typed` is entered over texts that were shown. */
function sent(shown, typed, refused) {
  const seen = Object.entries(shown).map(([name, value]) => {
    const field = h(TranslationField, { name, value, label: name, original: '' });
    return /name="(seen[^"]+)" value="([^"]+)"/.exec(render(field, { ...view, refused })).slice(1);
  });
  return inputOf({ ...Object.fromEntries(seen), ...typed }, 'USD');
}

const changes = (form, stored) =>
  Object.fromEntries(changedTranslations(form, new Map(Object.entries(stored))));

it("gives only what its editor changed, and replaces another's text only at the second try", () => {
  const [shown, typed] = [
    { a: 'One', b: 'x\ny' },
    { a: 'Mine', b: 'x\r\ny' },
  ];
  const form = sent(shown, typed);
  expect(changes(form, { a: 'One', b: 'Theirs' })).toEqual({ a: 'Mine' });
  expect(changes(form, { a: 'Mine', b: 'Theirs' })).toEqual({});

  const stored = { a: 'Theirs', b: 'Theirs' };
  let problem;
  try {
    changes(form, stored);
  } catch (error) {
    problem = problemOf(error);
  }
  expect([problem.code, Object.keys(problem.fields)]).toEqual(['edit-conflict', ['a']]);
  expect(changes(sent(stored, typed, { form, problem }), stored)).toEqual({ a: 'Mine' });
});
