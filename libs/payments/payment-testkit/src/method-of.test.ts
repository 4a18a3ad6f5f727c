import {
  Clock,
  Logger,
  defineModule,
  oneService,
  defineSettings,
  provide,
  setting,
} from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { expect, it, vi } from 'vitest';
import { methodOf, subjectOf } from './index.js';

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

it('starts the neighbours, records the log, and stops them all', async () => {
  const [Rates, stop] = [oneService('Rates'), vi.fn()];
  const neighbour = defineModule({
    name: 'neighbour',
    provides: [
      provide(Rates, { create: () => 'rates', stop }),
      provide(PaymentMethod, { create: () => ({ id: 'other' }) }),
    ],
  });
  const module = defineModule({
    name: 'mine',
    provides: [
      provide(PaymentMethod, { uses: { rates: Rates, logger: Logger }, create: (needs) => needs }),
    ],
  });
  const subject = await subjectOf(module, { beside: [neighbour], wanted: { rates: Rates } });
  expect([subject.method.rates, subject.rates]).toEqual(['rates', 'rates']);
  subject.method.logger.warn({ tries: 2 }, 'Slow.');
  expect(subject.logged()).toEqual([{ facts: { tries: 2 }, message: 'Slow.' }]);
  await subject.close();
  expect(stop).toHaveBeenCalledOnce();
  await expect(subjectOf(cardModule, { beside: [neighbour] })).rejects.toThrow('offers no payment');
});
