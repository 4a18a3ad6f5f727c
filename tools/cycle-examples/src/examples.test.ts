import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cyclesIn } from './cycles.fixture.js';
import { examples } from './examples.js';

describe.each(Object.entries(examples))('the %s example', (name, openShop) => {
  it('keeps what is in one basket from every other', () => {
    const shop = openShop(5);
    expect([shop.addToBasket('first', 2), shop.addToBasket('first', 1), shop.available()]).toEqual([
      true,
      true,
      2,
    ]);
    expect([
      shop.addToBasket('second', 3),
      shop.addToBasket('second', 2),
      shop.available(),
    ]).toEqual([false, true, 0]);
  });

  it(`is ${name === 'cycle' ? 'rejected' : 'accepted'} by the checker`, async () => {
    const { status, stdout } = await cyclesIn(join(import.meta.dirname, name));
    const rejection = [1, expect.stringMatching(/A tangle of 2 folders.*\s+inventory\s+sale/)];
    const acceptance = [0, expect.stringContaining('No cycles between folders')];
    expect([status, stdout]).toEqual(name === 'cycle' ? rejection : acceptance);
  });
});
