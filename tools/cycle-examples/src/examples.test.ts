import { join } from 'node:path';
import { run } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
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
    const command = [
      'npm',
      'run',
      '--silent',
      'check:architecture',
      '--',
      '--cycles-in',
      `tools/cycle-examples/src/${name}`,
    ];
    const { status, stderr } = await run(command, { cwd: join(import.meta.dirname, '../../..') });
    const rejection = [1, expect.stringContaining('inventory -> sale -> inventory')];
    expect([status, stderr]).toEqual(name === 'cycle' ? rejection : [0, '']);
  });
});
