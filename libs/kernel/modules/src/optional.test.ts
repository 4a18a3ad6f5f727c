import { expect, it } from 'vitest';
import { compose, defineModule, ifProvided, oneService, provide } from './index.js';

const [Accounts, Menu] = [oneService('Accounts'), oneService('Menu')];
const modules = [
  defineModule({
    name: 'site',
    provides: [
      provide(Menu, {
        uses: { accounts: ifProvided(Accounts) },
        create: ({ accounts }) => [accounts],
      }),
    ],
  }),
  defineModule({ name: 'accounts', provides: [provide(Accounts, { create: () => 'sign in' })] }),
];

it.each([
  [[], ['sign in']],
  [['accounts'], [undefined]],
])('meets an optional need only while it is provided, without %j', async (without, menu) => {
  expect((await compose(modules, { without }).start({ menu: Menu })).services).toEqual({ menu });
});
