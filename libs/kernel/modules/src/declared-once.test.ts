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

const Trolleys = oneService('Trolleys');
const limits = defineSettings('Trolleys', {});
const basket = defineModule({
  name: 'basket',
  settings: [limits],
  provides: [provide(Trolleys, { create: () => ({}) })],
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
  ['declares it again', using(oneService('Trolleys'))],
  ['writes it out by hand', using({ kind: 'one', name: 'Trolleys' })],
  ['asks for a second declaration if provided', using(ifProvided(oneService('Trolleys')))],
  ['declares its settings again', using(defineSettings('Trolleys', {}))],
  [
    'provides a second declaration',
    { provides: [provide(oneService('Trolleys'), { priority: 1, create: () => ({}) })] },
  ],
  [
    'wraps a second declaration',
    { wraps: [wrap(oneService('Trolleys'), { order: 1, create: () => ({}) })] },
  ],
])('refuses a module that %s, and only when the app asks', (_, parts) => {
  expect(composing(parts)).toThrow(
    /Trolleys is declared twice: module "basket" .* module "inventory"/,
  );
  expect(composing(parts, { declaredOnce: undefined })).not.toThrow();
});

it('refuses a default for a second declaration', () => {
  const defaults = [defaultFor(oneService('Trolleys'), {}, 'none')];
  expect(composing({}, { defaults })).toThrow('the default "none"');
});

it.each([Trolleys, ifProvided(Trolleys), ifProvided(ifProvided(Trolleys)), limits])(
  'accepts the imported declaration %j',
  (need) => expect(composing(using(need))).not.toThrow(),
);
