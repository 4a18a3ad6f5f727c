import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openNode, openShop, withCredit } from './shop.fixture.js';

const tooMany = { kind: 'limit', code: 'too-many-unpaid-orders' };
const tooBig = { kind: 'limit', code: 'too-many-unpaid-units' };
const rowsIn = ({ database }) =>
  database.tables().selectFrom('unpaid_orders_placed').select('sale_id').execute();

describe.each(databases)('the limit on $name', ({ newUrl }) => {
  it.each([
    ['one client', 20, (n) => ({ email: `shopper${n}@example.com` })],
    ['one e-mail address', 10, (n) => ({ client: `client ${n}` })],
  ])('lets %s place %i orders by default, though they race on two servers', async (_, most, as) => {
    const url = await newUrl();
    const shop = await openShop({}, url);
    const nodes = [shop, await openNode({}, url)];
    // Each order has its own product, so that no stock lock puts them in line.
    const goods = [];
    for (let n = 0; n < most + 6; n++) goods.push(await shop.product(`thing-${n}`, 100));
    const results = await Promise.allSettled(
      goods.map((one, n) => shop.order({ lines: [one()], on: nodes[n % 2], ...as(n) })),
    );
    expect(results.flatMap(({ reason }) => reason ?? [])).toMatchObject(Array(6).fill(tooMany));
    expect((await shop.sales.list({ limit: 100 })).items).toHaveLength(most);
  });

  it('stops counting an order that is paid or cancelled, and then forgets who placed it', async () => {
    const shop = await openShop({ maxPerClient: 1 }, await newUrl());
    const { order, checkout } = shop;
    const first = await order();
    await checkout.recordPayment(first.id, 1);
    await expect(order()).rejects.toMatchObject(tooMany);
    await checkout.recordPayment(first.id, first.totals.total.amount - 1);
    await checkout.cancel((await order()).id);
    const { id } = await order();
    await order({ paymentMethod: 'card' });
    await shop.runJob('prune unpaid orders');
    expect(await rowsIn(shop)).toEqual([{ sale_id: id }]);
    await shop.holders.find(({ name }) => name === 'unpaid orders').erase({ references: [id] });
    expect(await rowsIn(shop)).toEqual([]);
  });
});

it('lets through a repeat, another method, another client, a trusted group and an unlimited caller', async () => {
  const { order, checkout } = await openShop({ maxPerClient: 1, maxPerEmail: 1 });
  const { id, basketId } = await order();
  await expect(order()).rejects.toMatchObject(tooMany);
  await expect(order({ customerId: 'business' })).rejects.toMatchObject(tooMany);
  expect(
    await checkout.submit({ ...buyer, basketId, paymentMethod: 'invoice', client: 'home' }),
  ).toMatchObject({ isNew: false, sale: { id } });
  for (const how of [
    { paymentMethod: 'card' },
    { paymentMethod: 'card' },
    { client: 'office', email: 'other@example.com' },
    { customerId: 'trade' },
    { client: undefined },
  ])
    expect((await order(how)).state.status).toBe('completed');
});

it('takes other spellings of a mailbox for the same one', async () => {
  const { order } = await openShop({ maxPerEmail: 1 });
  for (const [email, ...others] of [
    ['a.b@gmail.com', 'AB@Gmail.com', 'a.b+2@googlemail.com'],
    ['a.b@bücher.example', 'a.b+x@xn--bcher-kva.example'],
    ['ab@bücher.example'],
  ]) {
    await order({ email, client: email });
    for (const other of others)
      await expect(order({ email: other, client: other })).rejects.toMatchObject(tooMany);
  }
});

it("limits payments left open at a provider by client, and locks nobody's address out", async () => {
  const { order } = await openShop({ maxPerClient: 1, maxPerEmail: 1 });
  await order({ paymentMethod: 'hosted' });
  await expect(order({ paymentMethod: 'hosted' })).rejects.toMatchObject(tooMany);
  await order({ paymentMethod: 'hosted', client: 'office' });

  await order({ paymentMethod: 'later' });
  await expect(order({ paymentMethod: 'later', client: 'office' })).rejects.toMatchObject(tooMany);
});

it('keeps half of a large stock from one stranger, in one invoice or in several', async () => {
  const { order, mug, inventory } = await openShop();
  const count = (stock) => inventory.count([{ variantId: mug.id, ...stock }], 'test');
  const stranger = (n) => ({ client: `client ${n}`, email: `shopper${n}@example.com` });
  await count({ onHand: 400 });
  await order({ lines: [mug(100)] });
  await order({ lines: [mug(100)] });
  await expect(order()).rejects.toMatchObject({ ...tooBig, details: { variantId: mug.id } });
  await expect(order({ lines: [mug(150)], ...stranger(1) })).rejects.toMatchObject(tooBig);
  expect(await mug.stock()).toMatchObject({ committed: 200 });

  await count({ onHand: 451 });
  await order({ lines: [mug(100)], ...stranger(2) });
  await count({ onHand: 652 });
  await order({ lines: [mug(201)], paymentMethod: 'card' });
  for (const endless of [{ backorder: true }, { backorder: false, tracked: false }]) {
    await count({ onHand: 0, ...endless });
    await order({ lines: [mug(999)] });
  }
});

it('counts free orders together for a day, whichever method they name', async () => {
  const { order, product, clock } = await openShop({ maxPerClient: 1 });
  const lines = [(await product('leaflet', 0))()];
  await order({ lines });
  await expect(order({ lines, paymentMethod: 'card' })).rejects.toMatchObject(tooMany);
  await order();
  clock.advance(24 * 60 * 60);
  await order({ lines });
});

it("counts nobody else's orders against the verified owner of an address", async () => {
  const { order, mug, inventory } = await openShop({ maxPerEmail: 2 });
  await inventory.count([{ variantId: mug.id, onHand: 200 }], 'test');
  let clients = 0;
  const by = (customerId, units = 1) =>
    order({ customerId, email: 'owner@gmail.com', client: `${++clients}`, lines: [mug(units)] });
  await by(undefined, 99);
  await by('stranger');
  for (const customerId of [undefined, 'stranger', 'own.er'])
    await expect(by(customerId)).rejects.toMatchObject(tooMany);
  await by('owner', 10);
  await by('owner');
  await expect(by('owner')).rejects.toMatchObject(tooMany);
});

it('counts an invoice that a balance has paid in part, and no order that it has paid in full', async () => {
  const { order } = await openShop({ maxPerClient: 1 });
  await order(withCredit(1));
  await expect(order(withCredit(1))).rejects.toMatchObject({ code: 'too-many-unpaid-orders' });
  expect((await order(withCredit(99_999))).paymentStatus).toBe('paid');
});
