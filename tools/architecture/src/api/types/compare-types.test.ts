import { scratchFolder, writeFiles } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { compareTypes } from './compare-types.js';
import { recordTypes } from './record-types.js';

/** In a plant, `«old|new»` marks what changed since the release. A `¦` stands for a union's bar. */
function versionsOf(plant) {
  const side = (index) =>
    plant.replace(/«([^|»]*)\|([^»]*)»/g, (...found) => found[index]).replaceAll('¦', '|');
  return [side(1), side(2)];
}

function changesIn(plant, others = {}) {
  const folder = scratchFolder();
  const write = (version) => {
    const files = Object.entries({ 'index.d.ts': `${plant}\nexport {};`, ...others });
    writeFiles(
      folder,
      Object.fromEntries(files.map(([name, text]) => [name, versionsOf(text)[version]])),
    );
  };
  writeFiles(folder, { 'package.json': '{ "type": "module" }' });
  write(0);
  const record = recordTypes(folder, ['./index.js'], (file) => file.includes('.generated.'));
  write(1);
  const changes = compareTypes(folder, record);
  const texts = (wanted) =>
    changes
      .filter(({ verdict }) => verdict === wanted)
      .map(({ subject, what }) => `${subject} ${what}`);
  return { breaks: texts('break'), additions: texts('addition') };
}

const token = 'interface Token<T> { readonly type?: (value: T) => T }';
const service = (members) =>
  `${token} export interface Till { ${members} } export const Till: Token<Till>; export function createTill(): Till;`;
const callback = (members) =>
  `export interface Rule { ${members} } export function use(rule: Rule): void;`;
const result = (members) => `export interface Bill { ${members} } export function bill(): Bill;`;
const needs = (members) =>
  `export interface Needs { ${members} } export function make(needs: Needs): void;`;

describe('a break', () => {
  it.each([
    [
      'an export is removed',
      'export const a: 1; «export const b: 1;|»',
      'b of ./index.js is no longer exported',
    ],
    [
      'a type is no longer exported',
      '«export|» interface A { a: 1 } export const a: A;',
      'A of ./index.js is no longer exported',
    ],
    [
      'a class is exported only as a type',
      'declare class A {} export «|type» { A };',
      'A of ./index.js is no longer a value',
    ],
    [
      'a name keeps its value and loses its type',
      'export const A: 1; «export type A = 1;|»',
      'A of ./index.js is no longer a type',
    ],
    [
      'a name now stands for another type',
      'interface A { a: 1 } interface B { b: 1 } export function f(): A; export type { «A|B» as C };',
      'A.a is gone',
    ],
    [
      'an import leads nowhere',
      `«type A = 1;|import { A } from './lost.js';» export function f(): A;`,
      'f() may now be',
    ],

    [
      "a factory's needs gain a required member",
      needs('a: 1; «|b: 1»'),
      'Needs.b is new and required',
    ],
    ['an optional need becomes required', needs('a«?|»: 1'), 'Needs.a is now required'],
    ['an optional need is removed', needs('a: 1; «b?: 1|»'), 'Needs.b is gone'],
    [
      'an optional need refuses undefined',
      needs('a?: 1 «¦ undefined|»'),
      'Needs.a no longer accepts undefined',
    ],
    [
      'a list that is passed must be mutable',
      needs('a: «readonly|» string[]'),
      'Needs.a no longer accepts readonly string[]',
    ],
    [
      'a callback gains a required method',
      callback('a(): void; «|b(): void»'),
      'Rule.b is new and required',
    ],
    [
      'a callback must return more',
      callback('a(): Promise<{ x: 1; «|y: 1» }>'),
      'Rule.a().y is new and required',
    ],
    [
      'a callback must return something',
      callback('a(): «void|string»'),
      'Rule.a() no longer accepts void',
    ],
    [
      "a callback's method is given a wider request",
      callback('a(x: string «|¦ null»): void'),
      'Rule.a(x) may now be null',
    ],
    ['a callback is given less', callback('a(x: { p: 1; «q?: 1|» }): void'), 'Rule.a(x).q is gone'],
    [
      'a callback gains an overload',
      callback('a(x: 1): 1; «|a(x: 2): 2»'),
      'Rule.a has a new signature',
    ],
    [
      'a callback with a default is given a wider request',
      `${service('a(x: 1 «|¦ 2»): void')} export const noTill: Till;`,
      'Till.a(x) may now be 2',
    ],
    [
      'a service gains a required method',
      service('a(): void; «|b(): void»'),
      'Till.b is new and required',
    ],
    [
      "a service's result gains a required field",
      service('a(): { x: 1; «|y: 1» }'),
      'Till.a().y is new and required',
    ],
    [
      "a service's method takes less",
      service('a(x: 1 «¦ 2|»): void'),
      'Till.a(x) no longer accepts 2',
    ],
    [
      'a type that no value leads to gains a required member',
      'export interface A { a: 1; «|b: 1» }',
      'A.b is new and required',
    ],

    [
      'a result gains an alternative',
      `export type State = 'a' ¦ 'b' «|¦ 'c'»; ${result('s: State')}`,
      'State may now be "c"',
    ],
    [
      'a result gains a tagged alternative',
      `export function f(): { is: 'a' } ¦ { is: 'b' } «|¦ { is: 'c' }»;`,
      'f() may now be { is: "c"; }',
    ],
    [
      'an alternative of a result loses a field',
      `export function f(): { is: 'a'; «x: 1|» } ¦ { is: 'b' };`,
      'f().x is gone',
    ],
    [
      'an alternative of a result comes to look like a looser one',
      'export function f(): { a: 1; b: 1; «c: 1|» } ¦ { a: 1 };',
      'f().c is gone',
    ],
    ['a field of a result turns optional', result('a«|?»: 1'), 'Bill.a is now optional'],
    ['a field of a result turns nullable', result('a: string «|¦ null»'), 'Bill.a may now be null'],
    ['a field of a result turns read-only', result('«|readonly» a: 1'), 'Bill.a is now read-only'],
    ['a result loses an optional field', result('a: 1; «b?: 1|»'), 'Bill.b is gone'],
    [
      'a field changes deep in containers',
      result('a: Promise<ReadonlyMap<string, readonly { x: «number|string» }[]>>'),
      'Bill.a.x may now be string',
    ],
    [
      'the values of a dictionary widen',
      result('a: Record<string, 1 «|¦ 2»>'),
      'Bill.a[string] may now be 2',
    ],
    ['a tuple grows', result('a: [1«|, 2»]'), 'Bill.a may now be [1, 2]'],
    [
      'a result becomes a promise',
      'export function f(): «{ a: 1 }|Promise<{ a: 1 }>»;',
      'f() may now be Promise',
    ],
    [
      'a type that contains itself changes',
      result('parts: Bill[]; a: «1|2»'),
      'Bill.a may now be 2',
    ],
    [
      'an inherited field is removed',
      'interface Base { a: 1; «b?: 1|» } export interface A extends Base {} export const a: A;',
      'A.b is gone',
    ],
    [
      "an event's payload loses a field",
      'interface Event<P> { payload?: P } export const Paid: Event<{ a: 1; «b: 1|» }>;',
      'Paid.payload.b is gone',
    ],
    [
      'a member of an enum changes its value',
      'export enum E { A = 1, B = «2|3» }',
      'may now be E.B',
    ],

    [
      'a parameter narrows',
      'export function f(x: string «¦ number|»): void;',
      'f(x) no longer accepts number',
    ],
    [
      "a method's parameter narrows",
      result('pay(x: «string|"a"»): void'),
      'Bill.pay(x) no longer accepts string',
    ],
    [
      'a parameter is new and required',
      'export function f(«|x: 1»): void;',
      'f(x) is a new required parameter',
    ],
    ['a parameter becomes required', 'export function f(x«?|»: 1): void;', 'f(x) is now required'],
    ['a parameter is removed', 'export function f(«x?: 1|»): void;', 'f(x) is gone'],
    [
      'a rest parameter takes only one',
      'export function f(«...x: 1[]|x?: 1»): void;',
      'f(x) is gone',
    ],
    [
      'an overload is removed',
      'export function f(x: 1): 1; «export function f(x: 2): 1;|»',
      'f(x) no longer accepts 2',
    ],
    [
      'a function becomes an object',
      'export const f: «() => void|{ a?: 1 }»;',
      'f can no longer be called',
    ],
    [
      'a type guard becomes a plain test',
      'export function f(x: unknown): «x is string|boolean»;',
      'f is no longer a type guard',
    ],

    [
      'a type parameter gains a constraint',
      'export function f<T «|extends string»>(x: T): T;',
      'f<T> no longer accepts unknown',
    ],
    [
      'type parameters change places',
      'export function f<«A, B|B, A»>(a: A, b: B): void;',
      'f(a) no longer accepts A',
    ],
    [
      'a generic result widens',
      'export function f<T>(x: T): T «|¦ undefined»;',
      'f() may now be undefined',
    ],
    [
      'a generic recipe gains a required member',
      'interface R<T> { a: T; «|b: T» } export function f<T>(r: R<NoInfer<T>>): T;',
      'f(r).b is new and required',
    ],
    [
      'a type gains a parameter with no default',
      'export interface A«|<T>» { a: 1 }',
      'A now needs a type argument',
    ],
    [
      'a type gains a second parameter with no default',
      'export interface A<T«|, U»> { a: T }',
      'A has a new type parameter U',
    ],
    [
      'a type loses a parameter',
      'export interface A<T«, U|»> { a: T }',
      'A has lost its type parameter U',
    ],
    [
      'a type parameter loses its default',
      'export interface A<T «= 1|»> { a: T }',
      'A<T> has lost its default',
    ],
    [
      'a conditional type changes',
      'export type A<T> = T extends 1 ? «1|2» : 3;',
      'A is computed in another way',
    ],
    [
      'a mapped type changes',
      'export type A<T> = { [K in keyof T]«?|»: 1 };',
      'A is computed in another way',
    ],
    [
      'a type inside a mapped type changes',
      'interface B { «b?: 1|» } export type A<T> = { [K in keyof T]: B };',
      'B.b is gone',
    ],

    [
      'a constructor needs more',
      'export class A { constructor(a: 1«|, b: 1»); }',
      'A(b) is a new required parameter',
    ],
    [
      'a constructor becomes private',
      'export class A { «|private» constructor(); }',
      'A can no longer be constructed',
    ],
    [
      'a class becomes abstract',
      'export «|abstract» class A { a: 1 }',
      'A can no longer be constructed',
    ],
    ['a class loses a static method', 'export class A { «static is(): boolean|» }', 'A.is is gone'],
    ['a method becomes private', 'export class A { «|private» a(): void }', 'A.a is gone'],
    [
      'a method becomes protected',
      'export class A { «|protected» a(): void }',
      'A.a is no longer public',
    ],
    [
      'a class gains an abstract method',
      'export abstract class A { «|abstract a(): void» }',
      'A.a is new and required',
    ],
  ])('is found when %s', (_, plant, expected) => {
    expect(changesIn(plant).breaks).toContainEqual(expect.stringContaining(expected));
  });

  it('is reported once, under the type that changed', () => {
    const plant = `${result('a: 1; «b: 1|»')} export function all(): Promise<Bill[]>; export const last: { bill: Bill };`;
    expect(changesIn(plant).breaks).toEqual(['Bill.b is gone']);
  });

  it('is found in the right one of two private types that share a name', () => {
    const plant = `export { a } from './a.js'; export { b } from './b.js';`;
    const others = {
      'a.d.ts': 'interface Row { a: 1 } export const a: Row; export {};',
      'b.d.ts': `export const b: import('./row.js').Row;`,
      'row.d.ts': 'export interface Row { «b: 1|» }',
    };
    expect(changesIn(plant, others).breaks).toEqual(['Row.b is gone']);
  });

  it("is found when someone else's package drops a type that the release used", () => {
    const others = {
      'node_modules/other/package.json': '{ "types": "«a|b».d.ts" }',
      'node_modules/other/a.d.ts': 'export interface A { a: 1 }',
      'node_modules/other/b.d.ts': 'export interface B { a: 1 }',
    };
    const { breaks } = changesIn(`import { «A|B» } from 'other'; export const a: «A|B»;`, others);
    expect(breaks).toEqual([expect.stringContaining('The record of types no longer compiles')]);
  });
});

describe('an addition', () => {
  it.each([
    ['a new export', 'export const a: 1; «|export type B = 1;»', 'B of ./index.js is new'],
    ['an optional need', needs('a: 1; «|b?: 1»'), 'Needs.b is new'],
    ['an optional method of a callback', callback('a(): void; «|b?(): void»'), 'Rule.b is new'],
    [
      'more for a callback to read',
      callback('a(x: { p: 1; «|q: 1» }): void'),
      'Rule.a(x).q is new',
    ],
    ['a further argument for a callback', callback('a(«|x: 1»): void'), 'Rule.a(x) is new'],
    [
      'a further answer that a callback may give',
      callback(`a(): { is: 'a' } «|¦ { is: 'b' }»`),
      'Rule.a() also accepts { is: "b"; }',
    ],
    [
      'an optional method of a service with an invariant token',
      service('a(): void; «|b?(): void»'),
      'Till.b is new',
    ],
    [
      "an optional field on a service's result",
      service('a(): { x: 1; «|y?: 1» }'),
      'Till.a().y is new',
    ],
    ['a wider request to a service', service('a(x: 1 «|¦ 2»): void'), 'Till.a(x) also accepts 2'],
    [
      "an optional parameter of a service's method",
      service('a(«|x?: 1»): void'),
      'Till.a(x) is new',
    ],
    ['a field on a result', result('a: 1; «|b: 1»'), 'Bill.b is new'],
    [
      'a field on the base of a result',
      'export interface Base { «|b: 1» } interface A extends Base { a: 1 } export const a: A;',
      'Base.b is new',
    ],
    [
      'a field on a generic result',
      'export interface Page<T> { a: T; «|b: 1» } export function f(): Page<1>;',
      'Page.b is new',
    ],
    [
      'a field on one alternative of a result',
      `export function f(): { is: 'a'; «|x: 1» } ¦ { is: 'b' };`,
      'f().x is new',
    ],
    [
      "a field on an event's payload",
      'interface Event<P> { payload?: P } export const Paid: Event<{ a: 1; «|b: 1» }>;',
      'Paid.payload.b is new',
    ],
    ['an optional parameter', 'export function f(«|x?: 1»): void;', 'f(x) is new'],
    [
      'a wider named request',
      `export type Sort = 'a' ¦ 'b' «|¦ 'c'»; export function f(sort?: Sort): void;`,
      'Sort also accepts "c"',
    ],
    [
      'an optional member of a generic recipe',
      'interface R<T> { a: T; «|b?: T» } export function f<T>(r: R<T>): T;',
      'f(r).b is new',
    ],
    [
      'a member of a class that users also pass',
      'export class A { private p; «|b(): void» } export function f(a: A): void;',
      'A.b is new',
    ],
  ])('is %s', (_, plant, expected) => {
    const { breaks, additions } = changesIn(plant);
    expect(breaks).toEqual([]);
    expect(additions).toContain(expected);
  });
});

describe('nothing breaks', () => {
  it.each([
    [
      'an interface becomes an intersection',
      '«export interface A { a: 1; b?: 2 }|interface B { a: 1 } export type A = B & { b?: 2 };» export function f(a: A): A;',
    ],
    ['a private type is renamed', 'interface «A|B» { a: 1 } export function f(a: «A|B»): «A|B»;'],
    ['a method becomes a property', callback('«a(x: 1): void|a: (x: 1) => void»')],
    ['a need becomes optional', needs('a«|?»: 1')],
    ['a list that is passed may be read-only', needs('a: «|readonly» { x: 1 }[]')],
    ['a result narrows', result('a«?|»: string «¦ null|»')],
    [
      'a function that returned nothing returns something',
      'export function f(): Promise<«void|string»>;',
    ],
    ['a parameter becomes a rest parameter', 'export function f(«x: 1|...x: 1[]»): void;'],
    ['a function gains an overload', '«|export function f(x: 2): 2;» export function f(x: 1): 1;'],
    [
      'a type parameter is renamed',
      'export function f<«T|U» extends object>(x: «T|U», key: keyof «T|U»): «T|U»[keyof «T|U»];',
    ],
    [
      'a type gains a parameter with a default',
      'export interface A«|<T = string>» { a: «string|T» }',
    ],
    [
      'a function becomes generic',
      'export function f«|<T extends string>»(x: «string|T»): «string|T»;',
    ],
    [
      'a private member changes',
      'export class A { private «a|b»; #private; } export function f(a: A): A;',
    ],
    [
      'enums, symbols and formulas stay as they were',
      'export enum E { A, B } export const s: unique symbol; export function f<T>(e: E, x: { [s]: Partial<T> }): T extends E ? 1 : 2;',
    ],
  ])('when %s', (_, plant) => {
    expect(changesIn(plant).breaks).toEqual([]);
  });

  it('when a name moves to another library and is re-exported', () => {
    const moved = service('a(): Till');
    const plant = `«${moved}|export * from './lower.js';»`;
    expect(changesIn(plant, { 'lower.d.ts': `${moved} export {};` })).toEqual({
      breaks: [],
      additions: [],
    });
  });
});

it('a record with no entry point is an error, and never a pass', () => {
  expect(() => compareTypes(scratchFolder(), 'export {};')).toThrow('no entry point');
});

describe('generated types', () => {
  const entry = (names) => `
    import type { paths } from './api.generated.js';
    export type { ${names} } from './api.generated.js';
    export function both(given: paths): paths;`;
  const generated = { 'api.generated.d.ts': 'export interface paths { a: 1; «|b: 1» }' };

  it('may change, because the document that they come from is compared', () => {
    expect(changesIn(entry('paths'), generated).breaks).toEqual([]);
  });

  it('must keep their names', () => {
    expect(changesIn(entry('paths «|as routes»'), generated).breaks).toContain(
      'paths of ./index.js is no longer exported',
    );
  });
});
