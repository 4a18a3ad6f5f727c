import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, it } from 'vitest';
import { catalogueOf, pathOf } from './catalogue.js';
import { serversOptions, shopOptions } from './options.js';
import { checkCards, questionsAbout } from './questions.js';
import { startRelay } from './relay.js';
import { targetRows } from './targets.js';
import { WORDS } from './vocabulary.js';

const catalogue = catalogueOf(60);

it('makes the same catalogue every time, with descriptions that Vendure indexes whole', () => {
  expect(catalogueOf(5)).toEqual(catalogue.slice(0, 5));
  for (const { description, variants } of catalogue) {
    expect(description.length).toBeGreaterThan(800);
    expect(description.length).toBeLessThan(2600);
    expect(variants).toHaveLength(4);
  }
});

it('has no word that begins another', () => {
  const sorted = [...WORDS].sort();
  expect(sorted.filter((word, index) => sorted[index + 1]?.startsWith(word))).toEqual([]);
});

it('never repeats a search, even with the same seed, and knows what each must find', () => {
  const questions = questionsAbout(catalogue);
  const asked = [questions.searches(1), questions.searches(1)].flatMap((next) =>
    Array.from({ length: 100 }, next),
  );
  expect(new Set(asked.map(({ text }) => text)).size).toBe(200);
  for (const { text, matches } of asked) {
    const words = text.split(' ').map((word) => new RegExp(`\\b${word}\\b`, 'i'));
    const found = catalogue.filter(({ description }) =>
      words.every((word) => word.test(description)),
    );
    expect(matches.map(({ handle }) => handle)).toEqual(found.map(({ handle }) => handle));
  }
});

it('knows what each filter must find', () => {
  for (const { category, brands, colours, matches } of Array.from(
    { length: 50 },
    questionsAbout(catalogue).filters(),
  )) {
    const found = catalogue.filter(
      (one) =>
        pathOf(one.category).startsWith(category) &&
        brands.includes(one.brand) &&
        one.variants.some(({ colour }) => colours.includes(colour)),
    );
    expect(new Set(matches)).toEqual(new Set(found));
  }
});

const [a, b, c] = [
  { handle: 'a', price: 1 },
  { handle: 'b', price: 2 },
  { handle: 'c', price: 2 },
];
it.each([
  ['is short', [a, b]],
  ['repeats a product', [a, b, b]],
  ['has a stranger', [a, b, { ...c, handle: 'd' }]],
  ['has a wrong price', [a, b, { ...c, price: 3 }]],
  ['is out of order', [b, a, c]],
])('refuses a list that %s', (_, cards) => {
  const question = { matches: [c, b, a], isByPrice: true };
  checkCards(question, [a, c, b]);
  expect(() => checkCards(question, cards)).toThrow('Wrong answer');
});

it('marks a target that is missed, and one whose work had wrong answers', () => {
  const resultsOf = (rates, failed = 0) => ({
    turns: new Map(Object.entries(rates).map(([work, perSecond]) => [work, { perSecond, failed }])),
  });
  const ours = resultsOf({ 'look-up': 600, search: 100 });
  expect(targetRows(ours, resultsOf({ search: 25 }))).toEqual([
    ["Search, times Vendure's rate", 4, 'at least 3'],
    ['Search, in look-ups', 6, 'at most 5, missed'],
  ]);
  expect(targetRows(ours, resultsOf({ search: 25 }, 1))[0][2]).toContain('void');
});

it('counts a round trip for each wait, however many messages were sent before it', async () => {
  const server = createServer((socket) =>
    socket.on('data', (data) => data.includes('?') && socket.write('!')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const relay = await startRelay(server.address().port);
  const client = connect(relay.port, '127.0.0.1');
  for (const messages of [['a', 'b', '?'], ['?']]) {
    for (const message of messages) await new Promise((sent) => client.write(message, sent));
    await once(client, 'data');
  }
  expect(relay.roundTrips()).toBe(2);
  client.end();
  await once(client, 'close');
  relay.close();
  server.close();
});

it('names what is wrong with an option', () => {
  expect(() => shopOptions(['--work', 'serach'])).toThrow('There is no work "serach"');
  expect(() => shopOptions(['--rounds', '2'])).toThrow('odd');
  expect(() => shopOptions(['--shop', 'vendure', '--profile'])).toThrow('must include mortise');
  expect(() => serversOptions(['--processes', '1,none'])).toThrow(
    '--processes must be a whole number',
  );
});
