import { defineModule, oneService } from '@mortise/modules';
import { expect, it } from 'vitest';
import { startModule } from '../index.js';
import { testPricing } from './pricing.js';

it('takes any id for a customer in no group', async () => {
  const { buyers } = await startModule(defineModule({ name: 'empty' }), {
    defaults: testPricing,
    wanted: { buyers: oneService('BuyerDirectory') },
  });
  expect(await buyers.buyerOf('ada')).toMatchObject({ customerId: 'ada', groups: [] });
});
