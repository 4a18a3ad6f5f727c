import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { open } from '../balances.fixture.js';

const BALANCE = '/api/gift-cards/balance';
const limited = { web: { rateLimit: true, maxTries: 3 } };
const times = (count, run) => Promise.all(Array.from({ length: count }, (_, n) => run(n)));
const outcomeOf = ({ cards }, code, client = 'one') =>
  cards.lookUp({ code }, { customerId: null, client }).then(
    () => 'found',
    (error) => error.code,
  );

describe.each(databases)('on $name', ({ newUrl }) => {
  it('answers only so many wrong codes, though they come at once on two servers', async () => {
    const url = await newUrl();
    const first = await open(url, limited);
    // Two connections to SQLite in one process would block each other.
    const servers = [first, first.database.dialect === 'sqlite' ? first : await open(url, limited)];
    const outcomes = await times(20, (n) => outcomeOf(servers[n % 2], `wrong${n}`));
    expect(outcomes.sort()).toEqual([
      ...Array(3).fill('gift-card-unknown'),
      ...Array(17).fill('too-many-tries'),
    ]);
  });

  it('lets twenty shoppers at one address use a right code at once, with one try left', async () => {
    const shop = await open(await newUrl(), limited);
    const { code } = await shop.issue(500);
    await times(2, () => outcomeOf(shop, 'wrong'));
    expect(await times(20, () => outcomeOf(shop, code))).toEqual(Array(20).fill('found'));
    // A right code has not wiped the count either.
    expect(await outcomeOf(shop, 'wrong')).toBe('gift-card-unknown');
    expect(await outcomeOf(shop, 'wrong')).toBe('too-many-tries');
  });

  it('limits one client for 15 minutes, and then forgets them', async () => {
    const shop = await open(await newUrl(), limited);
    const { code } = await shop.issue(500);
    await times(3, () => outcomeOf(shop, 'wrong', 'mallory'));
    shop.clock.advance(899);
    await shop.runJob('prune gift card guesses');
    expect(await outcomeOf(shop, code, 'mallory')).toBe('too-many-tries');
    expect(await outcomeOf(shop, code, 'ada')).toBe('found');
    shop.clock.advance(1);
    expect(await outcomeOf(shop, 'wrong', 'mallory')).toBe('gift-card-unknown');
    expect(await outcomeOf(shop, code, 'mallory')).toBe('found');
    shop.clock.advance(900);
    await shop.runJob('prune gift card guesses');
    expect(await shop.stored()).not.toContain('mallory');
  });
});

it('answers a right code like a wrong one at the limit, which the page and the API share', async () => {
  const { api, issue, staff } = await open(undefined, limited);
  const { code } = await issue(500);
  await times(2, () => api.post(BALANCE, { code: 'wrong' }));
  await staff().submit('/gift-cards/balance', { code: 'wrong' });
  const [right, wrong] = await times(2, (n) => api.post(BALANCE, { code: n ? 'wrong' : code }));
  expect([right.status, right.headers.get('retry-after')]).toEqual([429, '900']);
  expect(right.body).toEqual(wrong.body);
  expect((await staff().submit('/gift-cards/balance', { code })).status).toBe(429);
});

it('counts nothing while rate limits are off', async () => {
  const { api } = await open(undefined, { web: { rateLimit: false, maxTries: 1 } });
  for (const code of ['one', 'two', 'three'])
    expect((await api.post(BALANCE, { code })).body.code).toBe('gift-card-unknown');
});

it('refuses to look inside a transaction, whose rollback would forget the guess', async () => {
  const { cards, database } = await open();
  const look = () => cards.lookUp({ code: 'wrong' }, { customerId: null, client: 'one' });
  await expect(database.transaction(look)).rejects.toThrow('outside any transaction');
});
