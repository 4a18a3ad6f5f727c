import { succeed } from '@mortise/testing';
import { workspaceRoot } from '@mortise/workspace';
import { expect, it } from 'vitest';

const lines = [
  ['sale', `import '@mortise/payment-method';`, /sale-knows-no-payment/],
  ['basket', `import '@mortise/inventory';`, /basket-knows-no-sale/],
  ['checkout', `import '@mortise/payment-invoice';`, /layer-commerce/],
  ['address', `import '@mortise/checkout';`, /no-library-cycles: address -> checkout -> .*address/],
  ['checkout', `await import('@mortise/shop');`, /layer-commerce/],
  ['sale', `import '../../inventory/src/index.js';`, /published-api-only/],
  ['sale', `export const tax = process.env.TAX; // eslint-disable-line`, /no-environment/],
  ['sale', `export const table = 'basket_holds';`, /own-tables/],
  ['sale', 'await import(`./${Date.now()}.js`);', /no-computed-imports/],
  ['sale', `import '@mortise/inventory';`, /^$/],
];

it('marks each wrong line as it is typed, and leaves a right one alone', async () => {
  const program = 'tools/boundaries/src/lint-lines.fixture.ts';
  const command = [process.execPath, '--import', 'tsx', program, JSON.stringify(lines)];
  expect(JSON.parse(await succeed(command, { cwd: workspaceRoot }))).toEqual(
    lines.map(([, , message]) => expect.stringMatching(message)),
  );
});
