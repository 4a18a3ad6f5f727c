import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

/** A sale of three mugs at 10.00, and its page. */
async function sold(order, options) {
  const shop = await openAdmin(options);
  const path = `/admin/sales/${(await shop.sell([shop.mug(3)], order)).id}`;
  const units = (form, quantity) => ({ [`${form}.${shop.mug.id}`]: quantity });
  const refunded = () => [...shop.card.refunds.values()];
  return { ...shop, path, units, refunded, page: await shop.boss.open(path) };
}
const byInvoice = { paymentMethod: 'invoice' };
const formsOn = ({ html }) =>
  [...html.matchAll(/action="\/admin\/sales\/\w+\/(.*?)"/g)].map(([, name]) => name);

describe('a sale', () => {
  it('is collected, shipped, taken back and cancelled, and the log says by whom', async () => {
    const { boss, mug, units, discrepancies, ...sale } = await sold(byInvoice);
    expect(formsOn(sale.page)).toEqual(['payment', 'shipment', 'refund', 'cancel', 'address']);
    let page = await sale.page.submit('/payment');
    page = await page.submit('/shipment', {
      ...units('ship', 2),
      carrier: 'Post',
      trackingNumber: 'Z-42',
    });
    page = await page.submit('/return', { ...units('return', 1), reason: 'Too blue.' });
    page = await page.submit('/cancel');
    expect(page.text).toMatch(
      /Still to go back\$20.00.*You owe the shopper \$20.00Make the transfer/,
    );
    expect(formsOn(page)).toEqual(['owed/confirm', 'owed/waive', 'refund', 'return']);
    page = await page.submit('/owed/confirm');
    expect(page.text).toMatch(
      /Refunded\$20\.00.*Placed.*\$30\.00 received.*Shipped 2 × mug\. Post Z-42.*Took back 1 × mug, and restocked. Too blue./s,
    );
    expect(await mug.stock()).toMatchObject({ onHand: 99, committed: 0 });
    expect(
      (await boss.open('/admin/log?sort=oldest')).rows.map((row) => row.slice(1).join(' ')),
    ).toEqual(
      [
        'recorded a payment of $30.00',
        'shipped a parcel',
        'took a return',
        'cancelled what had not shipped',
        'confirmed a transfer of $20.00',
      ].map((what) => `boss@example.com Sale 1001: ${what}.`),
    );
    expect((await boss.open('/admin')).text).toContain(
      'Received$10.00Still due$0.00Sales1Ordered today$10.00',
    );
    expect(await discrepancies()).toEqual([]);
  });

  it('offers each role its own forms', async () => {
    const { staff, path } = await sold(byInvoice);
    const formsFor = async (permission) =>
      formsOn(await staff('clerk', ['sales.view', permission]).open(path));
    expect(await formsFor('sales.collect')).toEqual(['payment']);
    expect(await formsFor('sales.ship')).toEqual(['shipment', 'address']);
    expect(await formsFor('sales.refund')).toEqual(['refund', 'cancel']);
    expect((await staff('counter', ['stock.view']).open('/admin')).text).not.toMatch(
      /Received|Best sellers|1001/,
    );
  });

  it('is not acted on by someone who has not seen its last change', async () => {
    const { page, units, refunded } = await sold();
    await page.submit('/shipment', units('ship', 1));
    expect((await page.submit('/cancel')).alert).toContain(
      'has changed since you opened it (shipped)',
    );
    expect(refunded()).toEqual([]);
  });

  it('is cancelled without fulfilment too, and then owes all that was paid', async () => {
    const { page, refunded } = await sold({}, { optional: [] });
    expect(formsOn(page)).toEqual(['refund', 'cancel', 'address']);
    const cancelled = await page.submit('/cancel');
    expect(cancelled.text).toMatch(
      /You owe the shopper \$30.00No refund of this money.*Cancelled\./,
    );
    expect((await cancelled.submit('/owed/pay')).text).toContain('began to refund $30.00');
    expect(refunded()).toEqual([3000]);
  });
});

describe('a refund', () => {
  it.each(databases)(
    'is made once when its form is sent twice at once, on $name',
    async ({ newUrl }) => {
      const { page, refunded } = await sold({}, { url: await newUrl() });
      const answers = await Promise.all([1, 2].map(() => page.submit('/refund', { amount: '5' })));
      expect([answers.map(({ status }) => status).sort(), refunded()]).toEqual([[200, 409], [500]]);
    },
  );

  it('is of an amount or of goods, and not of both or neither', async () => {
    const shippingAddress = { ...buyer.shippingAddress, country: 'DE' };
    const { page, units, refunded } = await sold({ shippingAddress, shippingMethod: 'express' });
    for (const fields of [{}, { amount: 5, ...units('refund', 1) }, { amount: 5, shipping: 'on' }])
      expect((await page.submit('/refund', fields)).alert).toContain('Give either an amount');
    expect((await page.submit('/refund', { shipping: 'on' })).text).toContain('refunded $6.00');
    expect(refunded()).toEqual([600]);
  });

  it('withdraws an unshipped unit, which is restocked or written off', async () => {
    const { page, units, mug } = await sold();
    const restocked = await page.submit('/refund', units('refund', 1));
    const { text } = await restocked.submit('/refund', {
      ...units('refund', 1),
      restock: undefined,
    });
    for (const state of [
      'To ship',
      'Withdrawn, restocked, refund made or due',
      'Withdrawn, written off, refund made or due',
    ])
      expect(text).toContain(`${state}1 × mug`);
    expect(await mug.stock()).toMatchObject({ onHand: 99, committed: 1, available: 98 });
  });

  it('leaves a shipped unit with the shopper, and the others to ship', async () => {
    const { page, units, mug } = await sold();
    const shipped = await page.submit('/shipment', units('ship', 1));
    const { text } = await shipped.submit('/refund', { ...units('refund', 1), shipped: 'on' });
    expect([
      text.includes('To ship2 × mug'),
      text.includes('Shipped, refund made or due1 × mug'),
    ]).toEqual([true, true]);
    expect(await mug.stock()).toMatchObject({ onHand: 99, committed: 2 });
  });

  it('comes off an invoice that has not been paid', async () => {
    const { page, units } = await sold(byInvoice);
    const { text, fields } = await page.submit('/refund', units('refund', 1));
    expect(text).toMatch(/Taken off the amount due\$10.00.*\$10.00 taken off the amount due\./);
    expect(fields.received).toBe('20.00');
  });
});

describe('money that is owed after a refund has failed', () => {
  async function owing() {
    const shop = await sold();
    const { refund } = shop.card;
    shop.card.refund = async () => ({ status: 'failed', reason: 'Card closed.' });
    const page = await shop.page.submit('/refund', shop.units('refund', 1));
    expect(page.alert).toContain('Card closed.');
    shop.card.refund = refund;
    return { ...shop, page: await shop.boss.open(shop.path) };
  }

  it('is on the dashboard, and may be settled only by staff who may refund', async () => {
    const { boss, staff, path } = await owing();
    const dashboard = await boss.open('/admin');
    expect(dashboard.rows[0]).toEqual([
      '1001',
      `${buyer.shippingAddress.name} ${buyer.email}`,
      '$10.00',
    ]);
    expect((await dashboard.follow('Money owed to shoppers')).rows).toHaveLength(1);
    const page = await staff('looker', ['sales.view']).open(path);
    expect(page.text).toMatch(
      /You owe the shopper \$10.00.*Refund of \$10.00: failed. Card closed./,
    );
    expect(formsOn(page)).toEqual([]);
  });

  it.each([
    ['pay', 'began to refund $10.00', [1000], true],
    ['confirm', 'confirmed a transfer of $10.00', [], true],
    ['waive', 'waived $10.00', [], false],
  ])('is settled once by %s', async (action, notice, byCard, isRefunded) => {
    const { boss, page, refunded, discrepancies } = await owing();
    const { text } = await page.submit(`/owed/${action}`);
    expect([
      text.includes(notice),
      text.includes('Refunded$10.00'),
      text.includes('You owe'),
    ]).toEqual([true, isRefunded, false]);
    expect((await page.submit(`/owed/${action}`)).status).toBe(409);
    expect((await boss.open('/admin')).text).not.toContain('Money owed');
    expect([refunded(), await discrepancies()]).toEqual([byCard, []]);
  });
});

it('lists the sales by what is to be done, by buyer and by total', async () => {
  const { boss, sell, mug, page, card } = await sold();
  await page.submit('/shipment');
  await sell([mug(1)], { ...byInvoice, email: 'firm@example.com' });
  card.start = async () => ({ status: 'pending', reference: 'r1' });
  await sell([mug(2)]);
  const rowsOf = async (query) => (await boss.open(`/admin/sales?${query}`)).rows;
  expect(
    (await rowsOf('sort=-total')).map(([number, status, , , total]) => [number, status, total]),
  ).toEqual([
    ['1001', 'paid shipped', '$30.00'],
    ['1003', 'awaiting payment', '$20.00'],
    ['1002', 'to be paid to be shipped', '$10.00'],
  ]);
  for (const query of ['status=to-ship', 'status=to-collect', 'q=firm', 'q=inv+-1002'])
    expect(
      (await rowsOf(query)).map(([number]) => number),
      query,
    ).toEqual(['1002']);
  expect([await rowsOf('status=to-refund'), await rowsOf('customer=nobody')]).toEqual([[], []]);
});
