import { describe, expect, it } from 'vitest';
import { adviceFor, byFolder, cutOf } from './cures.fixture.js';

const calling = (name: string) =>
  `import { ${name} } from './high.js'; export function run() { return ${name}(); }`;

describe('demotion', () => {
  it('moves a function with all that it needs, and says who imports it from there', async () => {
    const cut = await cutOf(
      calling('netPrice'),
      'const rate = 2; type Cents = number; export const other = rate; export function netPrice(): Cents { return rate; }',
      {
        'app.ts': `import { netPrice } from './high.js'; netPrice();`,
      },
    );
    expect(cut.cure).toBe('demotion');
    expect(cut.moves?.map(({ name, to }) => `${name} ${to}`).sort()).toEqual([
      'Cents net-price.ts',
      'netPrice net-price.ts',
      'rate net-price.ts',
    ]);
    expect(cut.text).toContain(`import { netPrice } from './net-price.js';`);
    expect(cut.text).toContain('in app.ts and high.ts too');
  });

  it('moves a declaration to its only user', async () => {
    const cut = await cutOf(calling('one'), 'export const one = () => 1;');
    expect(cut.moves).toEqual([{ file: 'high.ts', name: 'one', to: 'low.ts' }]);
  });

  it('takes along state that nothing else works on', async () => {
    expect(
      (await cutOf(calling('next'), 'let count = 0; export const next = () => ++count;')).cure,
    ).toBe('demotion');
  });

  it('is refused when what is needed leads back through a third file', async () => {
    const cut = await cutOf(
      calling('total'),
      `import { sum } from './third.js'; export const total = () => sum();`,
      {
        'third.ts': `import { base } from './low.js'; export const sum = () => base();`,
      },
    );
    expect(cut.reason).toContain('total needs sum, which needs base from low.ts itself');
  });

  it('says that mutually recursive types belong together', async () => {
    const cut = await cutOf(
      `import type { B } from './high.js'; export interface run { b: B }`,
      'export interface B { a: run }',
    );
    expect(cut).toMatchObject({
      cure: 'demotion',
      typeOnly: true,
      moves: [{ name: 'B', to: 'low.ts' }],
    });
    expect(cut.reason).toContain('mutually recursive');
  });

  it('moves a declaration once for two cuts', async () => {
    const user = (name: string) =>
      `import { Id } from './high.js'; export const ${name} = (id: Id) => id;`;
    const cuts = await adviceFor(
      {
        'a.ts': user('a'),
        'b.ts': user('b'),
        'high.ts': `import { a } from './a.js'; import { b } from './b.js'; export type Id = string; a(b);`,
      },
      ['a.ts -> high.ts', 'b.ts -> high.ts'],
    );
    expect(cuts.flatMap(({ moves = [] }) => moves)).toHaveLength(1);
    for (const { text } of cuts) expect(text).toContain(`import type { Id } from './id.js';`);
  });

  it('leaves behind the member of a base class that makes its subclass', async () => {
    const cut = await cutOf(
      `import { Shape } from './high.js'; export class run extends Shape {}`,
      'export class Shape { static make() { return new run(); } area() {} }',
    );
    expect(cut.cure).toBe('demotion');
    expect(cut.steps[0]).toBe('Turn Shape.make into a function that stays in high.ts.');
  });

  it.each(['export class run extends Shape {}', '@Shape() export class run {}'])(
    'is never a callback for %s',
    async (low) => {
      const cut = await cutOf(
        `import { Shape } from './high.js'; ${low}`,
        'export function Shape() { return run; }',
      );
      expect(cut.cure).not.toBe('callback');
    },
  );

  it('makes a folder beside the two', async () => {
    const [cut] = await adviceFor(
      {
        'stock/stock.ts': `import { Basket } from '../sale/basket.js'; export const left = (basket: Basket) => 1;`,
        'sale/basket.ts': 'export type Basket = string[];',
        'sale/sale.ts': `import { Basket } from './basket.js'; import { left } from '../stock/stock.js'; export const sell = (b: Basket) => left(b);`,
      },
      ['stock -> sale'],
      byFolder,
    );
    expect(cut.moves).toEqual([{ file: 'sale/basket.ts', name: 'Basket', to: 'basket/basket.ts' }]);
  });
});

describe('a callback', () => {
  it('stands for a function that reads state of the higher side', async () => {
    const cut = await cutOf(
      calling('held'),
      'const holds = new Map(); export const hold = () => holds.set(1, 1); export function held(sku: string, at = 0): number { return holds.size; }',
    );
    expect(cut.cure).toBe('callback');
    expect(cut.text).toContain('held needs holds, which is state of high.ts');
    expect(cut.text).toContain(
      'interface HighPort {\n  held(sku: string, at?: number): number;\n}',
    );
    expect(cut.text).toContain('Let high.ts supply it');
  });

  it('has only the methods that are called on an instance', async () => {
    const cut = await cutOf(
      `import { sales } from './high.js'; export const run = () => sales.count('a');`,
      'class Sales { count(sku: string): number { return 1; } sell() {} } export const sales = new Sales();',
    );
    expect(cut.text).toContain('{\n  count(sku: string): number;\n}');
  });

  it.each([
    'export class run { constructor(private sales: Sales) {} go() { this.sales.count(); } }',
    'export class run { #s: Sales; constructor(sales: Sales) { this.#s = sales; } go() { this.#s.count(); } }',
    'export const run = ({ count }: Sales) => count();',
    'export const run = (sales: unknown) => (sales as Sales).count();',
  ])('stands for the touched members of a class in %s', async (low) => {
    const cut = await cutOf(
      `import { Sales } from './high.js'; ${low}`,
      'class Counter { count(): number { return 1; } } export class Sales extends Counter { sell() {} }',
    );
    expect(cut).toMatchObject({ cure: 'callback', typeOnly: true });
    expect(cut.text).toContain('interface SalesPort {\n  count(): number;\n}');
  });

  it('is a factory where the lower side makes an instance', async () => {
    const cut = await cutOf(
      `import { Sale } from './high.js'; export const run = () => new Sale('a');`,
      'export class Sale { constructor(readonly id: string) { base(); } }',
    );
    expect(cut.text).toContain('createSale(id: string): Sale;');
    expect(cut.text).toContain('Do not import the type Sale');
  });

  it('admits that classes in declaration files refer to each other', async () => {
    const [cut] = await adviceFor(
      {
        'order.d.ts': `import { Line } from './line.js'; export declare class Order { lines: Line[] }`,
        'line.d.ts': `import { Order } from './order.js'; export declare class Line { order: Order }`,
      },
      ['line.d.ts -> order.d.ts'],
    );
    expect(cut.typeOnly).toBe(true);
    expect(cut.reason).toContain(
      'Order.lines needs Line from line.d.ts itself. No small move parts these types.',
    );
  });
});

describe('escalation', () => {
  const low = `import { main } from './high.js'; export function run() {} export function checkOut() { base(); main(); }`;

  it('lifts what uses both sides, with its callers', async () => {
    const cut = await cutOf(`${low} export const retry = () => checkOut();`, '', {
      'app.ts': `import { retry } from './low.js'; retry();`,
    });
    expect(cut.cure).toBe('escalation');
    expect(cut.moves?.map(({ name, to }) => `${name} ${to}`)).toEqual([
      'checkOut check-out.ts',
      'retry check-out.ts',
    ]);
    expect(cut.text).toContain('from the new place in app.ts');
  });

  it('is refused when the higher side needs that code, even through a barrel', async () => {
    const cut = await cutOf(low, `import { go } from './barrel.js'; go();`, {
      'barrel.ts': `export { checkOut as go } from './low.js';`,
    });
    expect(cut.cure).toBe('callback');
  });

  it('lifts a static factory of subclasses', async () => {
    const cut = await cutOf(
      `import { Circle } from './high.js'; export class run { static make() { return new Circle(); } }`,
      'export class Circle extends run {}',
    );
    expect(cut.cure).toBe('escalation');
    expect(cut.text).toContain('Take run.make out of the class');
  });

  it('lifts an import for effects', async () => {
    const cut = await cutOf(`import './high.js'; export function run() {}`, '');
    expect(cut).toMatchObject({ cure: 'escalation', typeOnly: false });
    expect(cut.reason).toContain('only for its effects');
  });

  it.each([
    [
      'stock.test.ts',
      `import { sell } from '../sale/sale.js'; sell();`,
      'Move stock/stock.test.ts into sale',
    ],
    ['all.ts', `export * from '../sale/sale.js';`, 'Move stock/all.ts out of stock'],
  ])('lifts the file %s', async (file, text, step) => {
    const files = {
      'stock/stock.ts': 'export const left = 1;',
      [`stock/${file}`]: text,
      'sale/sale.ts': `import { left } from '../stock/stock.js'; export const sell = () => left;`,
    };
    const [cut] = await adviceFor(files, ['stock -> sale'], byFolder);
    expect([cut.cure, cut.steps[0]]).toEqual(['escalation', expect.stringContaining(step)]);
  });
});
