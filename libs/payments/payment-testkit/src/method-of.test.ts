import { Clock, defineModule, defineSettings, provide, setting } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { expect, it } from 'vitest';
import { methodOf } from './index.js';

const settings = defineSettings('card', {
  key: setting.text({ default: '', activates: true, description: 'The key.' }),
});
const cardModule = defineModule({
  name: 'card',
  settings: [settings],
  provides: [
    provide(PaymentMethod, { uses: { settings, clock: Clock }, create: (needs) => needs }),
  ],
});

it('starts a module with the settings and the clock that it is given', async () => {
  const clock = { timeZone: 'UTC', now: () => new Date(0) };
  expect(await methodOf(cardModule, { card: { key: 'k' } }, clock)).toEqual({
    settings: { key: 'k' },
    clock,
  });
});

it('says so when the settings leave the module switched off', async () => {
  await expect(methodOf(cardModule)).rejects.toThrow('"card" offers no payment method');
});
