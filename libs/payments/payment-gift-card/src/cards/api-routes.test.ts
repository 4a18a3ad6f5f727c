import { asStaff, codeOf, ok } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { open, usd } from '../balances.fixture.js';

const PATH = '/api/admin/gift-cards';

describe.each(databases)('on $name', ({ newUrl }) => {
  it('gives the code once, and afterwards the card with its ledger', async () => {
    const { admin, api, cards, pay, card } = await open(await newUrl());
    const answer = await admin.post(PATH, {
      amount: 5000,
      expiresOn: '2030-12-31',
      note: ' Prize ',
    });
    const { code, ...issued } = answer.body;
    const standing = {
      currency: 'USD',
      lastFour: code.slice(-4),
      status: 'active',
      expiresOn: '2030-12-31',
    };
    const at = '2030-01-01T00:00:00.000Z';
    expect([answer.status, issued]).toEqual([
      201,
      { id: expect.any(String), balance: 5000, note: 'Prize', issuedAt: at, ...standing },
    ]);

    await (await pay(cards, issued.id, usd(700))).giveBack(700, 'unpaid');
    await (await pay(cards, issued.id, usd(2000))).giveBack(500, 'refund');
    await ok(admin.post(`${PATH}/${issued.id}/adjustments`, { amount: -100, note: 'Typo' }));
    expect(await card(issued.id)).toEqual({
      ...issued,
      balance: 3400,
      ledger: [
        ['issue', 5000, null],
        ['payment', -700, '1001'],
        ['release', 700, '1001'],
        ['payment', -2000, '1002'],
        ['refund', 500, '1002'],
        ['adjustment', -100, null, 'Typo'],
      ].map(([kind, amount, saleNumber, note = '']) => ({ kind, amount, saleNumber, note, at })),
    });
    expect(await ok(api.post('/api/gift-cards/balance', { code }))).toEqual({
      balance: 3400,
      ...standing,
    });
  });

  it('lists cards newest first, by pages and by their last four characters', async () => {
    const { admin, issue } = await open(await newUrl());
    const [first] = [await issue(1), await issue(2), await issue(3)];
    const page = await ok(admin.get(`${PATH}?limit=2`));
    expect(page.items.map(({ balance }) => balance)).toEqual([3, 2]);
    const only = { items: [{ ...first, code: undefined }], nextCursor: null };
    expect(await ok(admin.get(`${PATH}?limit=1&cursor=${page.nextCursor}`))).toEqual(only);
    expect(await ok(admin.get(`${PATH}?lastFour=${first.lastFour.toLowerCase()}`))).toEqual(only);
    expect(await codeOf(admin.get(`${PATH}?cursor=x`))).toBe('invalid-cursor');
  });

  it('lets adjustments that race take off no more than the balance', async () => {
    const { admin, issue, card } = await open(await newUrl());
    const { id } = await issue(500);
    const adjust = () => codeOf(admin.post(`${PATH}/${id}/adjustments`, { amount: -200 }));
    const codes = await Promise.all(Array.from({ length: 8 }, adjust));
    expect(codes.filter(Boolean)).toEqual(Array(6).fill('balance-too-low'));
    expect((await card(id)).balance).toBe(100);
  });
});

it('refuses bad amounts, days and notes, and says which', async () => {
  const { admin, issue, card } = await open();
  for (const amount of [0, -1, 1.5, '5', null, undefined, 10_000_000_001])
    expect((await admin.post(PATH, { amount })).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining('amount'),
    });
  for (const expiresOn of ['2030-02-30', 'soon', '', '2029-12-31'])
    expect((await admin.post(PATH, { amount: 1, expiresOn })).body).toHaveProperty(
      'fields.expiresOn',
    );
  expect((await admin.post(PATH, { amount: 1, currency: 'EUR' })).status).toBe(400);
  expect((await ok(admin.get(PATH))).items).toEqual([]);

  const { id } = await issue(10_000_000_000);
  const adjust = (body) => codeOf(admin.post(`${PATH}/${id}/adjustments`, body));
  expect(await adjust({ amount: 1 })).toBe('invalid-field');
  expect(await adjust({ amount: 0 })).toBe('invalid-field');
  expect(await adjust({ amount: -1, expectedBalance: 5 })).toBe('balance-changed');
  expect((await card(id)).ledger).toHaveLength(1);
  expect(await codeOf(admin.get(`${PATH}/none`))).toBe('gift-card-not-found');
  expect(await codeOf(admin.post(`${PATH}/none/adjustments`, { amount: 1 }))).toBe(
    'gift-card-not-found',
  );
});

it('changes only the terms that are named, also of a card that has expired', async () => {
  const { admin, issue, clock } = await open();
  const { id } = await issue(500, { expiresOn: '2030-01-01', note: 'Prize' });
  clock.advance(1_000_000);
  const change = (terms) => ok(admin.put(`${PATH}/${id}`, terms));
  expect(await change({ note: 'Late' })).toMatchObject({ status: 'expired', note: 'Late' });
  expect(await change({ expiresOn: null })).toMatchObject({ status: 'active', note: 'Late' });
});

it('lets a key that may see cards change none', async () => {
  const { api, issue } = await open();
  const { id } = await issue(500);
  const viewer = asStaff('gift-cards.view');
  const answers = await Promise.all([
    api.get(`${PATH}/${id}`, undefined, viewer),
    api.get(`${PATH}/${id}`, undefined, asStaff('store-credit.view')),
    api.post(PATH, { amount: 1 }, viewer),
    api.put(`${PATH}/${id}`, { disabled: true }, viewer),
    api.post(`${PATH}/${id}/adjustments`, { amount: 1 }, viewer),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([200, 403, 403, 403, 403]);
});
