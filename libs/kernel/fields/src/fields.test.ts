import { describe, expect, it } from 'vitest';
import { fillFields, labelledValuesOf, parseFields, requireWellDeclared } from './index.js';

const text = { name: 'text', label: 'Text', maxLength: 5 };
const note = { name: 'note', label: 'Note', maxLength: 20, multiline: true };

function faultsOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toMatchObject({ kind: 'invalid', code: 'invalid-field' });
    return error.details.fields;
  }
}

describe('what was typed', () => {
  it('is trimmed, spelt one way, and put in the order of its fields', () => {
    const values = parseFields([text, note], { note: 'a\r\nb\tc ', text: ' Zoe\u0308' });
    expect(Object.entries(values)).toEqual([
      ['text', 'Zoë'],
      ['note', 'a\nb c'],
    ]);
  });

  it('is absent where it is blank', () => {
    expect(parseFields([text, note], { text: ' ', note: null, other: '' })).toEqual({});
  });

  it.each(['\u200b', '\u2060 \u00ad', '\u3164', '\u2800'])('is blank if it is only %j', (value) => {
    expect(parseFields([text], { text: value })).toEqual({});
  });

  it('keeps the joiners that scripts need, and nothing that reverses the text around it', () => {
    const [family, persian] = ['👩\u200d👧', 'می\u200cروم'];
    expect(parseFields([text, note], { text: family, note: `\u202e${persian}\u2069` })).toEqual({
      text: family,
      note: persian,
    });
  });

  it('is measured in code points', () => {
    expect(parseFields([text], { text: '😀'.repeat(5) })).toEqual({ text: '😀😀😀😀😀' });
  });

  it.each([
    [{}, 'abcdef', 'Use at most 5 characters.'],
    [{}, 'a\nb', 'Keep this to one line.'],
    [{}, 'a\u2028b', 'Keep this to one line.'],
    [{}, 'a\0b', 'Use only printable characters.'],
    [{}, 'a\ud800', 'Use only printable characters.'],
    [{ maxLength: 99 }, `a${'\u0301'.repeat(64)}`, 'Use only printable characters.'],
    [{}, 7, 'Enter text.'],
    [{ required: true }, ' ', 'Fill this in.'],
    [{ choices: ['red', 'blue'] }, 'Red', 'Choose one of: red, blue.'],
    [{ objectionTo: (value) => `Not ${value}.` }, 'x', 'Not x.'],
  ])('is refused by %j if it is %j', (more, value, fault) => {
    const parse = () => parseFields([{ ...text, ...more }], { text: value });
    expect(faultsOf(parse)).toEqual({ text: fault });
  });

  it.each(['other', '__proto__', 'constructor'])('is refused under the undeclared %s', (name) => {
    const faults = faultsOf(() => parseFields([text], JSON.parse(`{"${name}":"x"}`)));
    expect(Object.entries(faults)).toEqual([
      [name, 'There is no such field. The fields are: text.'],
    ]);
  });

  it('keeps its labels, and is nothing at all if every field is blank', () => {
    expect(labelledValuesOf(fillFields([text, note], { note: 'Hi' }))).toEqual([
      { name: 'note', label: 'Note', value: 'Hi' },
    ]);
    expect(fillFields([text], { text: '' })).toEqual({});
    expect(labelledValuesOf({})).toEqual([]);
  });
});

describe('a declaration', () => {
  it('may have several fields', () => {
    expect(faultsOf(() => requireWellDeclared([text, note]))).toBeUndefined();
  });

  it.each([
    [{ name: 'note' }, 'Another field'],
    [{ name: '1st' }, 'A name is'],
    [{ name: 'a.b' }, 'A name is'],
    [{ name: 'toString' }, 'reserved'],
    [{ label: ' ' }, 'A label'],
    [{ label: 'a\nb' }, 'A label'],
    [{ maxLength: 0 }, 'maxLength'],
    [{ maxLength: 10_001 }, 'maxLength'],
    [{ choices: [] }, 'choice'],
    [{ choices: ['too long'] }, 'choice'],
  ])('is refused with %j', (change, fault) => {
    const faults = faultsOf(() => requireWellDeclared([note, { ...text, ...change }]));
    expect(Object.values(faults)).toEqual([expect.stringContaining(fault)]);
  });
});
