import { Checkout } from '@mortise/checkout';
import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { saleOn, serveFiles } from './served.fixture.js';

const usd = (amount) => money(amount, 'USD');

it('adds fields, the billing address, fees and payments after the released columns', async () => {
  const plain = saleOn('1001', '2030-03-01T10:00:00Z');
  const parts = [
    { name: 'Cup', sku: 'C-1', quantity: 2 },
    { name: 'Box', sku: null, quantity: 1 },
  ];
  const sale = {
    ...plain,
    lines: [
      { ...plain.lines[0], parts },
      { ...plain.lines[1], fields: { text: '=1+1' } },
    ],
    fields: { note: 'Ring twice.\n=1+1', order: 'PO-7' },
    billingAddress: { ...plain.shippingAddress, name: '@Firm', city: 'Troy' },
    fees: [{ label: 'Handling' }],
    totals: { ...plain.totals, fees: usd(150) },
  };
  const payments = {
    payment: { method: 'card', input: [{ name: 'bank', label: 'Bank', value: 'North' }] },
    partPayments: [
      { label: '+Voucher', amount: usd(500), returned: usd(100), sentByHand: usd(400) },
      { label: 'Credit', amount: usd(200), returned: usd(200) },
    ],
  };
  const withPayments = async (all) => all.map((one) => ({ sale: one, ...payments }));
  const { admin } = await serveFiles({
    sales: [[sale]],
    standIns: [standIn(Checkout, { withPayments })],
  });
  const [header, ...rows] = parse(await (await admin.send('/api/admin/exports/sales')).text());

  expect([header[0], header[13], header[33]]).toEqual(['Number', 'Subtotal', 'Dispatch Holds']);
  const added = rows.map((row) =>
    Object.fromEntries(
      header.map((name, at) => [name, row[at]]).filter(([, cell], at) => at > 33 && cell),
    ),
  );
  expect(added).toEqual([
    {
      'Line Parts': '2 x C-1, 1 x Box',
      Fields: '{"note":"Ring twice.\\n=1+1","order":"PO-7"}',
      ...{
        'Billing Name': "'@Firm",
        'Billing Address 1': '1 High St',
        'Billing Address 2': 'Flat 2',
      },
      ...{ 'Billing City': 'Troy', 'Billing Region': 'NY', 'Billing Postal Code': '12207' },
      ...{ 'Billing Country': 'US', Fees: '1.50', 'Fee Names': 'Handling' },
      ...{ 'Payment Method': 'card', 'Payment Input': '{"bank":"North"}' },
      'Part Payments': "'+Voucher: 5.00, Credit: 2.00",
      ...{ 'Parts Paid': '7.00', 'Parts Returned': '3.00', 'Parts Sent By Hand': '4.00' },
    },
    { 'Line Fields': '{"text":"=1+1"}' },
  ]);
});
