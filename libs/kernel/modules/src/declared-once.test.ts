import { expect, it } from 'vitest';
import {
  compose,
  defaultFor,
  defineModule,
  defineSettings,
  ifProvided,
  oneService,
  provide,
  wrap,
} from './index.js';

const Baskets = oneService('Baskets');
const limits = defineSettings('Baskets', {});
const basket = defineModule({
  name: 'basket',
  settings: [limits],
  provides: [provide(Baskets, { create: () => ({}) })],
});
const using = (need) => ({
  provides: [provide(oneService('Stock'), { uses: { need }, create: () => 1 })],
});
const composing = (parts, options) => () =>
  compose([basket, defineModule({ name: 'inventory', ...parts })], {
    declaredOnce: true,
    ...options,
  });

it.each([
  ['declares it again', using(oneService('Baskets'))],
  ['writes it out by hand', using({ kind: 'one', name: 'Baskets' })],
  ['asks for a second declaration if provided', using(ifProvided(oneService('Baskets')))],
  ['declares its settings again', using(defineSettings('Baskets', {}))],
  [
    'provides a second declaration',
    { provides: [provide(oneService('Baskets'), { priority: 1, create: () => ({}) })] },
  ],
  [
    'wraps a second declaration',
    { wraps: [wrap(oneService('Baskets'), { order: 1, create: () => ({}) })] },
  ],
])('refuses a module that %s, and only when the app asks', (_, parts) => {
  expect(composing(parts)).toThrow(
    /Baskets is declared twice: module "basket" .* module "inventory"/,
  );
  expect(composing(parts, { declaredOnce: undefined })).not.toThrow();
});

it('refuses a default for a second declaration', () => {
  const defaults = [defaultFor(oneService('Baskets'), {}, 'none')];
  expect(composing({}, { defaults })).toThrow('the default "none"');
});

it.each([Baskets, ifProvided(Baskets), ifProvided(ifProvided(Baskets)), limits])(
  'accepts the imported declaration %j',
  (need) => expect(composing(using(need))).not.toThrow(),
);
