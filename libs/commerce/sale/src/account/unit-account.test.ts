import { seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { soldUnitsOf } from './line-units.js';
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
  const account = moves.reduce(
    (before, move) => afterMove(before, move, units(3)).account,
    [sold(3)],
  );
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

const lines = [
  { id: 'x', variantId: 'a', quantity: 2 },
  { variantId: 'a', quantity: 3 },
  { id: 'y', variantId: 'a', quantity: 2 },
  { variantId: 'b', quantity: 4 },
];
const names = [
  ...['a', 'a', 'b', 'x'].map((variantId) => ({ variantId })),
  ...['x', 'a', 'y'].map((lineId) => ({ variantId: 'a', lineId })),
  { variantId: 'b', lineId: 'b' },
];
const count = (entries, id) =>
  entries
    .filter(({ variantId, lineId = variantId }) => lineId === (id ?? lineId))
    .reduce((all, { quantity }) => all + quantity, 0);

it('loses no unit, ships none that is paid back, and undoes no move, whatever is asked', () => {
  const line = fc
    .tuple(fc.constantFrom(...names), fc.integer({ min: 1, max: 3 }))
    .map(([name, quantity]) => ({ ...name, quantity }));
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
      let account = soldUnitsOf({ lines }).map((one) => ({ ...sold(), ...one }));
      for (const one of moves) {
        let transfers = [];
        try {
          ({ account, transfers } = afterMove(account, one, lines));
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
        expect(['x', 'a', 'y', 'b'].map((id) => count(account, id))).toEqual([2, 3, 2, 4]);
        expect(account.filter((group) => 'lineId' in group === (group.variantId === 'b'))).toEqual(
          [],
        );

        // A line gives no more than was asked of it by name and of its variant alone.
        const alone = one.units.filter(({ variantId, lineId }) => variantId === 'a' && !lineId);
        const named = one.units.filter((asked) => !alone.includes(asked));
        const beyond = ['x', 'a', 'y'].map((id) =>
          Math.max(0, count(transfers, id) - count(named, id)),
        );
        expect(beyond[0] + beyond[1] + beyond[2]).toBeLessThanOrEqual(count(alone));
        if (transfers.length > 0 && ['ship', 'return'].includes(one.kind)) {
          expect(count(transfers)).toBe(count(one.units));
          for (const id of ['x', 'a', 'y', 'b'])
            expect(count(transfers, id)).toBeGreaterThanOrEqual(count(named, id));
        }
      }
    }),
    { seed, numRuns: 300 },
  );
});
