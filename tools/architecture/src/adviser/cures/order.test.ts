import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Order, type Arrow } from './order.js';

const member = fc.constantFrom(...'abcdefghi');
const arrow = fc.record({ from: member, to: member }).filter(({ from, to }) => from !== to);

function reaches(arrows: readonly Arrow[], start: string, goal: string): boolean {
  const reached = new Set([start]);
  for (const each of reached) for (const { from, to } of arrows) if (from === each) reached.add(to);
  return reached.has(goal);
}

it('takes a set of arrows exactly when a plain search finds no cycle with them', () => {
  const changes = fc.array(fc.array(arrow, { minLength: 1, maxLength: 3 }), { minLength: 15 });
  fc.assert(
    fc.property(fc.array(arrow), changes, (drawn, sets) => {
      let arrows = drawn.filter(({ from, to }) => from < to);
      const order = new Order(arrows);
      for (const added of sets) {
        const all = [...arrows, ...added];
        const isFree = !added.some(({ from, to }) => reaches(all, to, from));
        expect(order.change(added)).toBe(isFree);
        if (isFree) arrows = all;
        for (const { from, to } of added)
          expect(order.reaches(from, to)).toBe(reaches(arrows, from, to));
      }
    }),
    { seed: 13, numRuns: 200 },
  );
});

it('answers many questions about one member anew after a change', () => {
  const order = new Order([
    { from: 'a', to: 'b' },
    { from: 'b', to: 'c' },
    { from: 'd', to: 'e' },
  ]);
  const above = () => [...'abcde'].filter((member) => order.reaches(member, 'c')).join('');
  expect(above()).toBe('abc');
  order.change([{ from: 'e', to: 'c' }], [{ from: 'a', to: 'b' }]);
  expect(above()).toBe('bcde');
});

it('errs on the safe side once its budget is spent, and still refuses just the cycles', () => {
  const arrows = [
    { from: 'a', to: 'b' },
    { from: 'c', to: 'd' },
  ];
  expect(new Order(arrows).reaches('a', 'd')).toBe(false);
  const order = new Order(arrows, 1);
  expect([order.reaches('a', 'b'), order.isSpent, order.reaches('a', 'd')]).toEqual([
    true,
    true,
    true,
  ]);
  expect(order.change([{ from: 'd', to: 'a' }])).toBe(true);
  expect(order.change([{ from: 'b', to: 'c' }])).toBe(false);
});
