import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { guest, open } from '../balances.fixture.js';

const PATH = '/admin/gift-cards';

it('shows a new code once, and in neither the address nor the notice that is logged', async () => {
  const { staff, cards } = await open();
  const boss = staff();
  const form = await (await boss.open(PATH)).follow('Issue a gift card');
  const issued = await form.submit('/new', {
    amount: '25,50',
    expiresOn: '2030-12-31',
    note: '<b>Prize',
  });
  const [code] = /\w{4}(?:-\w{4}){4}/.exec(issued.text);
  const { account } = await cards.lookUp({ code }, guest);
  expect(issued.path).toBe(`${PATH}/${account}`);
  expect(issued.html.split(code)).toHaveLength(2);
  expect(issued.text).toContain(`Issued the gift card ending in ${code.slice(-4)} for $25.50.`);
  expect(issued.text).toContain('December 31, 2030Note<b>Prize');
  expect((await boss.open(issued.path)).html).not.toContain(code);
});

it.each([
  [{ amount: '' }, 'Enter an amount.'],
  [{ amount: '-5' }, 'more than zero'],
  [{ amount: '1.005' }, 'Write thousands without a separator'],
  [{ amount: '100000001' }, 'at most'],
  [{ amount: '5', note: 'x'.repeat(501) }, 'at most 500 characters'],
])('refuses a bad form, and says why (%#)', async (fields, words) => {
  const { staff, cards } = await open();
  const refused = await staff().submit(`${PATH}/-/new`, fields);
  expect([refused.status, refused.text]).toEqual([400, expect.stringContaining(words)]);
  expect(await cards.isOffered(guest)).toBe(false);
});

it.each(databases)(
  'issues one card for a form that is sent twice at once, on $name',
  async ({ newUrl }) => {
    const { staff } = await open(await newUrl());
    const form = await staff().open(`${PATH}/-/new`);
    const answers = await Promise.all([1, 2].map(() => form.submit('/new', { amount: '5' })));
    const [issued, refused] = answers.toSorted((one, other) => one.status - other.status);
    expect([issued.status, refused.status]).toEqual([200, 409]);
    expect((await staff().open(PATH)).rows).toHaveLength(1);
    expect((await refused.submit('/new')).status).toBe(200);
  },
);

it('refuses a last day that has passed, for a new card and an old one', async () => {
  const { staff, admin, issue, card } = await open();
  const [{ id }, expiresOn] = [await issue(500), '2029-12-31'];
  const { text } = await staff().submit(`${PATH}/-/new`, { amount: '5', expiresOn });
  const { status, body } = await admin.put(`/api${PATH}/${id}`, { expiresOn });
  expect([text, body.fields.expiresOn]).toEqual(
    Array(2).fill(expect.stringContaining('2029-12-31 has passed.')),
  );
  expect([status, (await card(id)).expiresOn]).toEqual([400, null]);
});

it('adjusts once for a form that is sent twice', async () => {
  const { staff, issue, card } = await open();
  const { id } = await issue(500);
  const page = await staff().open(`${PATH}/${id}`);
  const { rows } = await page.submit('/adjust', { amount: '-1.25', reason: 'Typo' });
  expect(rows.map((row) => row.slice(1))).toEqual([
    ['Adjusted', '', 'Typo', '-$1.25'],
    ['Issued', '', '', '$5.00'],
  ]);
  expect((await page.submit('/adjust', { amount: '-1.25' })).status).toBe(409);
  expect((await card(id)).balance).toBe(375);
});

it("disables a card, and another's older form does not enable it again", async () => {
  const { staff, issue, card } = await open();
  const { id } = await issue(500);
  const older = await staff().open(`${PATH}/${id}`);
  const saved = await older.submit(id, { disabled: 'on', expiresOn: '2031-01-01' });
  await older.submit(id, { note: 'Prize' });
  expect(await card(id)).toMatchObject({
    status: 'disabled',
    expiresOn: '2031-01-01',
    note: 'Prize',
  });
  await saved.submit(id, { disabled: undefined, expiresOn: '' });
  expect(await card(id)).toMatchObject({ status: 'active', expiresOn: null });
});

it('lets staff who may only see cards find one by its code or its end', async () => {
  const { staff, issue } = await open();
  const [{ id, code, lastFour }] = [await issue(500), await issue(700)];
  const viewer = staff('gift-cards.view');
  const list = await viewer.open(PATH);
  expect([list.rows.length, list.text.includes('Issue a')]).toEqual([2, false]);
  expect((await list.submit('/find', { code: lastFour })).rows).toEqual([
    [`Ending in ${lastFour}`, 'January 1, 2030', 'active', '', '$5.00'],
  ]);
  const found = await list.submit('/find', { code });
  expect([found.path, found.fields]).toEqual([`${PATH}/${id}`, {}]);
  for (const action of ['-/new', id, `${id}/adjust`])
    expect((await viewer.send(`${PATH}/${action}`, { method: 'POST' })).status).toBe(403);
});
