import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { makeRepository, writeFiles } from '../repository.fixture.js';
import { bans, neighbours, planted } from '../rules/source/cases.fixture.js';
import { configuration } from '../rules/source/judge.fixture.js';
import { eslintConfig } from './eslint.js';

const library = (name, uses = [], folder = `libs/${name}`) => ({
  [`${folder}/package.json`]: JSON.stringify({
    name: `@acme/${name}`,
    exports: './index.ts',
    dependencies: Object.fromEntries(uses.map((used) => [`@acme/${used}`, '*'])),
  }),
  [`${folder}/index.ts`]: '',
  [`${folder}/inner.ts`]: '',
});
const arrows = [
  {
    name: 'sale-knows-no-payment',
    from: ['sale'],
    mustNotImport: ['payment-method'],
    reason: 'Checkout joins them.',
  },
  {
    name: 'basket-knows-no-stock',
    from: ['basket'],
    mustNotImport: ['inventory'],
    through: 'libraries',
    reason: 'Use a callback.',
  },
];
const shop = {
  'architecture.config.ts': configuration({ arrows, ignore: ['**/generated/**'] }),
  'package.json': JSON.stringify({ workspaces: ['libs/*', 'apps/*'] }),
  ...library('shop', [], 'apps/shop'),
  ...library('sale', ['payment-method', 'basket']),
  ...library('basket', ['inventory']),
  ...library('payment-method'),
  ...library('inventory'),
};

async function editorIn(root, languageOptions = { parser }) {
  const overrideConfig = [
    { languageOptions, linterOptions: { noInlineConfig: true } },
    ...(await eslintConfig(root)),
  ];
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  return async (path, text) =>
    (await eslint.lintText(text, { filePath: join(root, path) }))[0].messages;
}
const rulesIn = (messages) => messages.map(({ message }) => message.split(':')[0]);

describe('architecture/imports', () => {
  it('underlines a forbidden import in unsaved text, with its rule and reason', async () => {
    const lint = await editorIn(makeRepository(shop));
    const text = `import '@acme/basket';\nimport type {\n  Method,\n} from '@acme/payment-method';`;
    expect(await lint('libs/sale/index.ts', text)).toMatchObject([
      {
        ruleId: 'architecture/imports',
        message: expect.stringMatching(
          /^sale-knows-no-payment: sale -> payment-method.* Checkout joins them\.$/,
        ),
        line: 4,
        column: 8,
        endColumn: 30,
      },
    ]);
    expect(await lint('libs/basket/new/unsaved.ts', `import '@acme/inventory';`)).toMatchObject([
      {
        message: expect.stringMatching(
          /^basket-knows-no-stock: basket -> inventory.* Use a callback\.$/,
        ),
      },
    ]);
  });

  it.each([
    [`await import('@acme/shop');`, 'layer-core'],
    [`export * from '../basket/inner.js';`, 'published-api-only'],
    [`import '@acme/inventory';`, 'declared-dependencies'],
  ])('reports %s as %s', async (text, rule) => {
    const lint = await editorIn(makeRepository(shop));
    expect(rulesIn(await lint('libs/sale/index.ts', text))).toContain(rule);
    expect(await lint('libs/sale/generated/index.ts', text)).toEqual([]);
  });

  it('works with ESLint’s own parser, in a folder that is reached by a link', async () => {
    const link = join(makeRepository({}), 'link');
    symlinkSync(makeRepository(shop), link);
    const lint = await editorIn(link, {});
    expect(rulesIn(await lint('libs/sale/a.js', `import '@acme/payment-method';`))).toEqual([
      'sale-knows-no-payment',
    ]);
  });
});

describe('an editor that stays open', () => {
  it('notices a new library, a changed package.json and a new file', async () => {
    const root = makeRepository(shop);
    const lint = await editorIn(root);
    const rules = async (text) => rulesIn(await lint('libs/sale/index.ts', text));
    expect(await rules(`import '@acme/tax';`)).not.toEqual([]);

    writeFiles(root, library('tax'));
    expect(await rules(`import '@acme/tax';`)).toEqual(['declared-dependencies']);
    expect(rulesIn(await lint('libs/tax/index.ts', `import '@acme/shop';`))).toContain(
      'layer-core',
    );

    writeFiles(root, library('sale', ['tax']));
    expect(await rules(`import '@acme/tax';`)).toEqual([]);

    writeFiles(root, { 'libs/sale/added.ts': '' });
    expect(await rules(`import './added.js';`)).toEqual([]);
  });

  it('reports a mistake in the configuration, and follows its repair', async () => {
    const root = makeRepository(shop);
    const lint = await editorIn(root);
    expect(await lint('libs/sale/index.ts', 'process.env;')).toEqual([]);

    writeFiles(root, { 'architecture.config.ts': 'export default {' });
    expect(await lint('libs/sale/index.ts', 'process.env;')).toMatchObject([
      { message: expect.stringContaining('architecture.config.ts') },
    ]);

    writeFiles(root, { 'architecture.config.ts': configuration(bans) });
    expect(await lint('libs/sale/index.ts', 'process.env;')).toMatchObject([
      {
        ruleId: 'architecture/no-environment',
        message: 'A library reaches for process.env. There is a better way.',
      },
    ]);
  });
});

it('refuses to start without a configuration', async () => {
  await expect(eslintConfig(makeRepository({}))).rejects.toThrow(
    'There is no architecture.config.ts',
  );
});

it('judges every case of the rules on source code as the check does', async () => {
  const files = {
    'architecture.config.ts': configuration(bans),
    'apps/shop/index.ts': '',
    ...neighbours,
  };
  const lint = await editorIn(makeRepository(files));
  const misjudged = [];
  for (const { rule, path, text, isWrong } of planted) {
    const messages = await lint(path, text);
    const isReported = messages.some(({ ruleId }) => ruleId === `architecture/${rule}`);
    if (isReported !== isWrong || messages.some(({ fatal }) => fatal)) misjudged.push(text);
  }
  expect(misjudged).toEqual([]);
});
