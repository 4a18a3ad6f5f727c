import { h } from 'preact';
import { expect, it } from 'vitest';
import { Grid, gridPageOf } from '../index.js';
import { page, pages, serving } from '../site.fixture.js';

const columns = [
  { label: 'Name', value: ({ name }) => name },
  {
    label: 'Price',
    value: ({ price }) => price,
    cell: ({ price }, { money }) => money(price),
    numeric: true,
  },
];
const filters = [
  {
    name: 'state',
    label: 'State',
    options: [
      ['', 'All'],
      ['low', 'Low'],
    ],
  },
];
const mugs = [
  { name: 'Mug 10', price: -5 },
  { name: 'Mug 9', price: 300 },
  { name: 'Bowl', price: -20 },
];

async function gridOf(rows) {
  const show = ({ query }) =>
    page(h(Grid, { label: 'Goods', query, filters, ...gridPageOf(rows, columns, query) }));
  return (await serving([pages((site) => site.page('/', show))])).visitor;
}

const namesOn = ({ rows }) => rows.map(([name]) => name);

it('sorts by a heading, up and then down, with numbers in their natural order', async () => {
  const unsorted = await (await gridOf(mugs)).open('/');
  expect(unsorted.rows[1]).toEqual(['Mug 9', '$3.00']);
  const up = await unsorted.follow('Name');
  const down = await up.follow('Name');
  expect([unsorted, up, down, await down.follow('Price')].map(namesOn)).toEqual([
    ['Mug 10', 'Mug 9', 'Bowl'],
    ['Bowl', 'Mug 9', 'Mug 10'],
    ['Mug 10', 'Mug 9', 'Bowl'],
    ['Bowl', 'Mug 10', 'Mug 9'],
  ]);
  expect([up, down].map(({ html }) => html.match(/aria-sort="\w+"/g))).toEqual([
    ['aria-sort="ascending"'],
    ['aria-sort="descending"'],
  ]);
});

it('searches every column in any case, and keeps the search, the filter and the order in its form', async () => {
  const visitor = await gridOf(mugs);
  const found = await visitor.open('/?q=mUG&state=low&sort=Name');
  expect(namesOn(found)).toEqual(['Mug 9', 'Mug 10']);
  expect(found.html).toMatch(/value="mUG".*value="low" selected.*name="sort" value="Name"/);
  expect(namesOn(await visitor.open('/?q=300'))).toEqual(['Mug 9']);
  expect((await visitor.open('/?q=plate')).text).toContain('Nothing here.');
});

it('shows fifty rows to a page, and goes back to the first page for a new order', async () => {
  const visitor = await gridOf(
    Array.from({ length: 100 }, (_, n) => ({ name: `Mug ${n}`, price: n })),
  );
  const first = await visitor.open('/');
  const second = await first.follow('Next page');
  expect([first.rows.length, second.rows.length, namesOn(second)[0]]).toEqual([50, 50, 'Mug 50']);
  expect(second.text).not.toContain('Next page');
  expect((await second.follow('Price')).path).toBe('/?sort=Price');
});
