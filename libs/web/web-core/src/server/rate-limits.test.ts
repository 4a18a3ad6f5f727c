import { connect } from '@mortise/database/connect';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { WebSettings } from '../index.js';
import { webCoreSchema } from '../migrations.js';
import { createRateLimits } from './rate-limits.js';

describe.each(databases)('rate limits on $name', ({ newUrl }) => {
  async function twoNodes(more) {
    const [url, clock] = [await newUrl(), manualClock()];
    const settings = { ...WebSettings.defaults, maxTries: 2, ...more };
    const node = async () =>
      createRateLimits({
        database: closeAfter(await connect(url, [webCoreSchema])),
        clock,
        settings,
      });
    const nodes = [await node(), await node()];
    let turn = 0;
    const attempt = (ip, succeeds, target) =>
      nodes[turn++ % 2]
        .guard(
          { ip },
          'sign in',
          () => (succeeds ? Promise.resolve('in') : Promise.reject({ code: 'wrong' })),
          target,
        )
        .catch(({ code }) => code);
    return { clock, attempt };
  }

  it('counts failures across nodes, even at once, until the window ends', async () => {
    const { attempt, clock } = await twoNodes();
    for (let n = 0; n < 5; n++) expect(await attempt('10.0.0.1', true)).toBe('in');
    const answers = await Promise.all(Array.from({ length: 6 }, () => attempt('10.0.0.1', false)));
    expect(answers.filter((code) => code === 'wrong')).toHaveLength(2);
    expect([await attempt('10.0.0.1', true), await attempt('10.0.0.2', true)]).toEqual([
      'too-many-tries',
      'in',
    ]);
    clock.advance(15 * 60);
    expect(await attempt('10.0.0.1', true)).toBe('in');
  });

  it('protects one account from many clients, and lets no single client lock it', async () => {
    const { attempt } = await twoNodes();
    for (let n = 0; n < 9; n++) await attempt('10.0.0.1', false, 'a@example.com');
    expect(await attempt('10.0.0.2', true, 'a@example.com')).toBe('in');
    for (let n = 3; n < 7; n++) await attempt(`10.0.0.${n}`, false, 'A@example.com ');
    expect(await attempt('10.0.0.9', true, 'a@example.com')).toBe('too-many-tries');
  });

  it('counts nothing when limits are off', async () => {
    const { attempt } = await twoNodes({ rateLimit: false });
    for (let n = 0; n < 4; n++) expect(await attempt('10.0.0.1', false)).toBe('wrong');
  });
});
