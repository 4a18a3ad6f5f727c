import { seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { afterMove } from './unit-account.js';

const units = (quantity, variantId = 'a') => [{ variantId, quantity }];
const sold = (quantity, variantId) => ({
  ...units(quantity, variantId)[0],
  state: 'to-ship',
  restocked: null,
  paidBack: false,
});
const ship = (count) => ({ kind: 'ship', units: units(count) });
const takeBack = (count, restock) => ({ kind: 'return', units: units(count), restock });
const refund = (count, goods, more) => ({ kind: 'refund', units: units(count), goods, ...more });
const cancel = { kind: 'cancel', units: units(3) };

function after(...moves) {
  const account = moves.reduce((before, move) => afterMove(before, move).account, [sold(3)]);
  const stock = { true: ' restocked', false: ' written off', null: '' };
  return account
    .map(
      ({ quantity, state, restocked, paidBack }) =>
        `${quantity} ${state}${stock[restocked]}${paidBack ? ' $' : ''}`,
    )
    .sort()
    .join(', ');
}

it.each([
  [[ship(1), cancel], '1 shipped, 2 withdrawn restocked'],
  [[refund(1, 'write-off'), cancel], '1 withdrawn written off $, 2 withdrawn restocked'],
  [[refund(1, 'leave'), cancel], '1 withdrawn restocked $, 2 withdrawn restocked'],
  [[ship(2), refund(2, 'restock')], '1 returned restocked $, 1 shipped, 1 withdrawn restocked $'],
  [[ship(1), refund(1, 'write-off', { shipped: true })], '1 shipped $, 2 to-ship'],
  [[ship(1), takeBack(1, false), refund(1, 'restock')], '1 returned written off $, 2 to-ship'],
  [
    [ship(1), cancel, refund(1, 'restock')],
    '1 shipped, 1 withdrawn restocked, 1 withdrawn restocked $',
  ],
  [[ship(3), refund(1, 'write-off'), takeBack(1, true)], '1 returned restocked $, 2 shipped'],
  [
    [ship(3), refund(3, 'write-off'), refund(1, 'restock', { ofAmount: true })],
    '1 returned restocked $, 2 shipped $',
  ],
  [[ship(1), { kind: 'restock', units: units(9) }], '1 returned restocked, 2 withdrawn restocked'],
])('accounts for three units after history %#', (moves, account) => {
  expect(after(...moves)).toBe(account);
});

it.each([
  [[refund(1, 'leave'), ship(3)], 'Only 2 of variant "a" can be shipped.'],
  [[ship(1), takeBack(2, true)], 'Only 1 of variant "a" can be returned.'],
  [
    [ship(3), refund(1, 'restock', { shipped: false })],
    'Only 0 of variant "a" can be refunded as not shipped.',
  ],
  [[{ kind: 'ship', units: [] }], 'There is nothing to be shipped.'],
  [[ship(1.5)], 'A quantity must be a whole number from 1.'],
])('refuses history %#', (moves, message) => {
  expect(() => after(...moves)).toThrow(message);
});

it('loses no unit, ships none that is paid back, and undoes no move, whatever is asked', () => {
  const line = fc.record({
    variantId: fc.constantFrom('a', 'b'),
    quantity: fc.integer({ min: 1, max: 3 }),
  });
  const move = fc.record({
    kind: fc.constantFrom('ship', 'ship', 'return', 'refund', 'refund', 'restock', 'cancel'),
    units: fc.array(line, { minLength: 1, maxLength: 2 }),
    restock: fc.boolean(),
    goods: fc.constantFrom('restock', 'write-off', 'leave'),
    shipped: fc.constantFrom(undefined, true, false),
    ofAmount: fc.boolean(),
  });
  const next = {
    'to-ship': ['shipped', 'withdrawn'],
    shipped: ['returned'],
    withdrawn: [],
    returned: [],
  };
  fc.assert(
    fc.property(fc.array(move, { maxLength: 12 }), (moves) => {
      let account = [sold(6), sold(4, 'b')];
      for (const one of moves) {
        let transfers = [];
        try {
          ({ account, transfers } = afterMove(account, one));
        } catch (error) {
          expect(error.code).toBe('units-unavailable');
        }
        for (const { from, to } of transfers) {
          expect([from.state, ...next[from.state]]).toContain(to.state);
          if (from.paidBack)
            expect([to.paidBack, from.state === 'to-ship' && to.state === 'shipped']).toEqual([
              true,
              false,
            ]);
          if (from.restocked !== null) expect(to.restocked).toBe(from.restocked);
        }
        const count = (id) =>
          account.reduce((all, group) => all + (group.variantId === id ? group.quantity : 0), 0);
        expect([count('a'), count('b')]).toEqual([6, 4]);
      }
    }),
    { seed, numRuns: 300 },
  );
});
