import { beforeAll, describe, expect, it } from 'vitest';
import { bans, neighbours, planted } from './cases.fixture.js';
import { judge } from './judge.fixture.js';
import { sourceRules } from './source-rules.js';

const told = (violations) =>
  violations.map(({ file, line, finding }) => `${file}:${line} ${finding}`);
const check = async (files, more = bans) =>
  told(await judge(sourceRules, more, { ...neighbours, ...files }));

describe('a line of source', () => {
  let violations;
  beforeAll(async () => {
    const files = Object.fromEntries(planted.map(({ path, text }) => [path, text]));
    violations = await judge(sourceRules, bans, { ...neighbours, ...files });
  });
  const breaks = ({ rule, path }) =>
    violations.some((one) => one.rule === rule && one.file === path);

  it.each(planted.filter(({ isWrong }) => isWrong))('breaks $rule: $text', (one) => {
    expect(breaks(one), one.text).toBe(true);
  });
  it.each(planted.filter(({ isWrong }) => !isWrong))('keeps $rule: $text', (one) => {
    expect(breaks(one), one.text).toBe(false);
  });
});

describe('a rule on source code', () => {
  it('gives the line, the configured reason and a subject that outlasts edits', async () => {
    const files = { 'libs/sale/tax.ts': `// Größe 🛒\n\nconst rate = process.env.TAX;` };
    expect(await judge(sourceRules, bans, files)).toEqual([
      {
        rule: 'no-environment',
        file: 'libs/sale/tax.ts',
        line: 3,
        finding: 'A library reaches for process.env',
        reason: 'There is a better way.',
        subject: 'process.env',
      },
    ]);
  });

  it('applies only where the configuration asks for it', async () => {
    const text = 'process.env.TAX; globalThis.tax = 1;';
    const environment = { in: ['layer:core', '!file:libs/sale/env.ts'], reason: 'No.' };
    const files = { 'apps/shop/main.ts': text, 'libs/sale/env.ts': text, 'libs/sale/tax.ts': text };
    expect(await check(files, { environment })).toEqual([
      'libs/sale/tax.ts:1 A library reaches for process.env',
    ]);
  });

  it('asks for no tree of a file that only speaks of such things', async () => {
    const asked = [];
    const spied = (layout) => {
      const family = sourceRules(layout);
      const finders = family.finders.map((one) => ({
        ...one,
        find: ({ path }) => (asked.push(path), []),
      }));
      return { ...family, finders };
    };
    await judge(spied, bans, {
      'libs/sale/quiet.ts': `// The process ends with the window.\nimport('./loud.js'); import.meta.url; 'sale_sales';`,
      'libs/sale/loud.ts': 'eval(code);',
    });
    expect(asked).toEqual(['libs/sale/loud.ts']);
  });
});

describe('own-tables', () => {
  it('names both libraries, at the line of the name', async () => {
    expect(
      await check({ 'libs/sale/a.ts': 'sql`select 1\nfrom sale_sales\njoin basket_items on 1`;' }),
    ).toEqual(['libs/sale/a.ts:3 sale -> basket: it names the table basket_items']);
  });

  it('lets a test create any table, and still not name a neighbour’s', async () => {
    const text = `run('create table things (id text)');\nrun('delete from basket_items');`;
    expect(
      await check({ 'libs/sale/a.test.ts': text, 'libs/sale/a.ts': text.split('\n')[0] }),
    ).toEqual([
      'libs/sale/a.test.ts:2 sale -> basket: it names the table basket_items',
      'libs/sale/a.ts:1 sale creates things, whose name must start with sale_',
    ]);
  });
});

describe('declared-once', () => {
  const original = { 'libs/basket/baskets.ts': `export const Baskets = oneService('Baskets');` };

  it.each([
    `const Mine = oneService('Baskets');`,
    `manyService<Mine>(\`Baskets\`);`,
    `import { oneService as one } from './index.js'; one('Baskets');`,
    `import * as kit from './index.js'; kit.oneService('Baskets');`,
    `const { oneService: one } = await import('./index.js'); one('Baskets');`,
    `const one = oneService as Make; one('Baskets');`,
    `const thing = 'Basket' as const; const name = \`\${thing}s\`; oneService(name);`,
    `const [Mine, Other] = ['Baskets', 'Other'].map(oneService);`,
    `new Token('Baskets');`,
    `Symbol.for('Baskets');`,
  ])('reports a redeclaration, with both libraries: %s', async (text) => {
    expect(await check({ ...original, 'libs/inventory/stock.ts': text })).toEqual([
      `libs/inventory/stock.ts:1 inventory -> basket: it declares 'Baskets', and so does libs/basket/baskets.ts:1`,
    ]);
  });

  it('reports both declarations when either may be the first', async () => {
    const files = { ...original, 'libs/inventory/stock.ts': original['libs/basket/baskets.ts'] };
    expect(await check(files)).toEqual([
      expect.stringContaining('libs/basket/baskets.ts:1 basket -> inventory'),
      expect.stringContaining('libs/inventory/stock.ts:1 inventory -> basket'),
    ]);
  });

  it('lets tests share names of their own, but not take one from source', async () => {
    const files = {
      'libs/basket/baskets.ts': `const Baskets = oneService('Baskets');`,
      'libs/sale/a.test.ts': `oneService('Bell'); oneService('Bell');`,
      'libs/inventory/b.test.ts': `oneService('Bell');\nexport const B = oneService('Baskets');`,
    };
    expect(await check(files)).toEqual([
      expect.stringContaining('libs/inventory/b.test.ts:2 inventory -> basket'),
    ]);
  });
});
