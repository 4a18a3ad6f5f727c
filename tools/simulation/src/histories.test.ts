import { databases } from '@mortise/testing';
import { describe, expect, it, onTestFailed } from 'vitest';
import { clearUp, settleDown } from './history/ending.fixture.js';
import { play } from './history/history.fixture.js';
import { judge } from './model/verdict.fixture.js';
import { CRASH } from './node.fixture.js';

function seedsFor(database) {
  const range = process.env.MORTISE_TEST_SEEDS ?? (database === 'SQLite' ? '1-60' : '101-108');
  const [first, last = first] = range.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

describe.each(databases)('on $name', ({ name, newUrl }) => {
  it.each(seedsFor(name))('history %i ends with stock and money right', async (seed) => {
    const story = [];
    onTestFailed(() =>
      console.error(`Replay with: npm run simulate -- ${seed}\n${story.join('\n')}`),
    );
    const history = await play(seed, await newUrl(), story);
    const { world, model } = history;
    await settleDown(history);
    const purchases = await judge(world, model);
    await clearUp(history, purchases, story);

    const cleared = await judge(world, model);
    const numbersOf = (passes) => cleared.flatMap(({ sale }) => (passes(sale) ? sale.number : []));
    expect(
      numbersOf(({ owed }) => owed.amount > 0),
      'money owed could not be paid',
    ).toEqual([]);
    expect(
      numbersOf(({ deliveryStatus }) => ['unshipped', 'partly-shipped'].includes(deliveryStatus)),
      'goods that were paid for could not be shipped',
    ).toEqual([]);
    expect(await world.audit()).toEqual([]);
    expect(
      world.logger.entries.filter(
        ({ message, cause }) => message.includes('could not be checked') && cause !== CRASH,
      ),
    ).toEqual([]);
  });
});
