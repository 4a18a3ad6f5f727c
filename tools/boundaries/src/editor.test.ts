import { workspaceRoot } from '@mortise/workspace';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

// This is eslint.config.js as an editor loads it, without the rules that need types, which are slow.
const eslint = new ESLint({
  cwd: workspaceRoot,
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) => !ruleId.startsWith('@typescript-eslint/'),
});

async function messagesFor(library, line) {
  const filePath = `libs/commerce/${library}/src/module.ts`;
  const [{ messages }] = await eslint.lintText(`${line}\n`, { filePath });
  return messages.map(({ ruleId, message }) => `${ruleId} ${message}`).join('\n');
}

it.each([
  ['sale', `import '@mortise/payment-method';`, 'sale-knows-no-payment'],
  ['basket', `import '@mortise/inventory';`, 'basket-knows-no-sale'],
  ['checkout', `import '@mortise/payment-invoice';`, 'layer-commerce'],
  ['checkout', `await import('@mortise/shop');`, 'layer-commerce'],
  ['sale', `import '../../inventory/src/index.js';`, 'published-api-only'],
  ['sale', `export const tax = process.env.TAX; // eslint-disable-line`, 'environment'],
  ['sale', `export const table = 'basket_holds';`, 'basket_holds'],
  ['sale', 'await import(`./${Date.now()}.js`);', 'computed'],
])('speaks when %s has the line %s', async (library, line, rule) => {
  expect(await messagesFor(library, line)).toContain(rule);
});

it('is silent on an import that is allowed', async () => {
  expect(await messagesFor('sale', `import '@mortise/inventory';`)).toBe('');
});
