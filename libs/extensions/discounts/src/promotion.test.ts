import { expect, it } from 'vitest';
import { promotionOf } from './promotion.js';

it.each([
  ['code', { code: ' ' }],
  ['code', { code: 'X'.repeat(101) }],
  ['label', { code: null }],
  ['amountOff', { amountOff: 100 }],
  ['percentOff', { percentOff: 0 }],
  ['minSpend', { minSpend: -1 }],
  ['maxUses', { maxUses: 1.5 }],
  ['until', { from: '2030-02-01', until: '2030-01-31' }],
])('names the field %s in refusing %j', (field, change) => {
  expect(() => promotionOf('id', { code: 'TEN', percentOff: 10, ...change })).toThrow(
    expect.objectContaining({
      code: 'invalid-promotion',
      details: { fields: { [field]: expect.any(String) } },
    }),
  );
});

it('refuses more than a hundred percent off', () => {
  expect(() => promotionOf('id', { code: 'TEN', percentOff: 101 })).toThrow(
    expect.objectContaining({ code: 'invalid-percentage' }),
  );
});
