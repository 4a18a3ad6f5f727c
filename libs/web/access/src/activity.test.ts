import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { startAccess } from './access.fixture.js';

const all = { search: '', oldestFirst: false, cursor: '' };
const whatOf = ({ items }) => items.map(({ what }) => what);

describe.each(databases)('the log of changes on $name', ({ newUrl }) => {
  it('finds a change by who made it or by its words, and takes % and _ as they stand', async () => {
    const { activity, clock } = await startAccess(await newUrl());
    await activity.record('ada@example.com', 'Gave 10% off.');
    await activity.record('bob@example.com', 'Counted 100 mugs.');
    const found = async (search) => whatOf(await activity.list({ ...all, search }));
    expect([await found('BOB'), await found('10%'), await found('_')]).toEqual([
      ['Counted 100 mugs.'],
      ['Gave 10% off.'],
      [],
    ]);
    expect((await activity.list(all)).items[1]).toEqual({
      at: clock.now(),
      who: 'ada@example.com',
      what: 'Gave 10% off.',
    });
  });

  it('pages by fifty, in either direction', async () => {
    const { activity } = await startAccess(await newUrl());
    const changes = Array.from({ length: 52 }, (_, n) => `Change ${n}`);
    for (const change of changes) await activity.record('ada', change);
    for (const oldestFirst of [true, false]) {
      const first = await activity.list({ ...all, oldestFirst });
      const last = await activity.list({ ...all, oldestFirst, cursor: first.nextCursor });
      expect([...whatOf(first), ...whatOf(last)]).toEqual(
        oldestFirst ? changes : changes.toReversed(),
      );
      expect([last.items.length, last.nextCursor]).toEqual([2, null]);
    }
  });
});
