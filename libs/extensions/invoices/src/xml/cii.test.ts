import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFullMode, samples } from '@mortise/testing';
import { beforeAll, describe, expect, it } from 'vitest';
import { open, seller, to } from '../shop.fixture.js';

const valuesOf = (xml, name) =>
  [...xml.matchAll(new RegExp(`<ram:${name}(?: [^>]*)?>(.*?)</`, 'g'))].map(([, text]) => text);

/** A discounted sale at three rates, with a fee, and the credit notes for an amount and for the rest. */
async function documentsTo(shop, place, order = {}) {
  const lines = [];
  for (const [handle, price] of Object.entries({ mug: 1999, book: 1250, stamp: 85 }))
    lines.push((await shop.product(`${handle}-${place.toLowerCase()}`, price))(3));
  const terms = { ...to[place], coupon: 'TEN', paymentMethod: 'transfer', ...order };
  const sale = await shop.sell(lines, terms);
  await shop.till.recordPayment(sale.id, 1000);
  await shop.refund(sale, { amount: 700 });
  await shop.till.cancel(sale.id);
  return shop.documentsOf(sale);
}

it('states each rate exactly, with the parties and how to pay', async () => {
  const shop = await open();
  const [invoice, , last] = await documentsTo(shop, 'home');
  const xml = await shop.xmlOf(invoice);
  const names = [
    'BasisAmount',
    'CalculatedAmount',
    'GrandTotalAmount',
    'DuePayableAmount',
    'IBANID',
  ];
  expect(names.map((name) => valuesOf(xml, name))).toEqual([
    ['49.42', '33.10', '2.30'],
    ['9.39', '2.32', '0.00'],
    ['96.53'],
    ['86.53'],
    ['DE02120300000000202051'],
  ]);
  expect(xml).toContain('<ram:ID schemeID="VA">DE123456789</ram:ID>');
  const note = await shop.xmlOf(last);
  expect(valuesOf(note, 'TypeCode')[0]).toBe('381');
  expect(valuesOf(note, 'IssuerAssignedID')).toEqual(['1001', '000001']);
  expect(valuesOf(note, 'BilledQuantity')).toContain('-1');
});

it('has a category for each exemption, and one rate for two taxes', async () => {
  const shop = await open({ included: false });
  const xmlTo = async (place) => shop.xmlOf((await documentsTo(shop, place))[0]);
  const codesOf = (xml) => [...new Set(valuesOf(xml, 'CategoryCode'))].join();
  expect(codesOf(await xmlTo('intraCommunity'))).toBe('K,Z');
  expect(codesOf(await xmlTo('reverseCharge'))).toBe('AE,Z');
  expect(valuesOf(await xmlTo('export'), 'ExemptionReason')).toEqual(['Tax-exempt export.']);
  const canadian = await xmlTo('twoTaxes');
  expect(valuesOf(canadian, 'RateApplicablePercent')[0]).toBe('14.975');
  expect(valuesOf(canadian, 'Content')).toEqual(['GST 5%: 4.47 EUR; QST 9.975%: 8.90 EUR']);
});

it('keeps typed text as text', async () => {
  const shop = await open();
  const [invoice] = await documentsTo(shop, 'home');
  const name = '</ram:Name>]]> &lt; & &#0; \u0007\ud800\uffff\u202e中';
  const xml = await shop.xmlOf({ ...invoice, lines: [{ ...invoice.lines[0], name }] });
  expect(valuesOf(xml, 'Name')[0]).toBe(
    '&lt;/ram:Name&gt;]]&gt; &amp;lt; &amp; &amp;#0;  \ufffd\ufffd中',
  );
});

it('refuses what cannot be valid, and says why', async () => {
  const shop = await open();
  const [unrecorded] = await documentsTo(shop, 'unrecorded');
  const [supply] = await documentsTo(shop, 'intraCommunity');
  const [home] = await documentsTo(shop, 'home');
  const [part] = home.taxes;
  const misrounded = home.taxes.with(0, { ...part, tax: { ...part.tax, amount: 941 } });
  for (const [document, why] of [
    [unrecorded, 'did not record the rates'],
    [{ ...supply, buyer: home.buyer }, "needs the buyer's VAT ID"],
    [{ ...supply, seller: { ...supply.seller, taxId: '232/1' } }, "needs the seller's VAT ID"],
    [{ ...home, currency: 'KWD' }, 'in KWD need three'],
    [{ ...home, currency: 'JPY', taxes: misrounded }, 'rounded line by line'],
  ])
    await expect(shop.xmlOf(document)).rejects.toMatchObject({
      code: 'xml-unavailable',
      message: expect.stringContaining(why),
    });
});

describe.runIf(samples)('the official rules', () => {
  let rules;
  beforeAll(async () => {
    const { Schema } = await import('node-schematron');
    const path = join(samples, 'provider-specs/en16931-cii-rules.sch');
    rules = Schema.fromString(readFileSync(path, 'utf8'));
    // The library evaluates each context from every node. An absolute path finds the same from the root alone, six times faster.
    for (const rule of rules.patterns.flatMap((pattern) => pattern.rules))
      if (/^\/[^|]*$/.test(rule.context)) rule.context = `self::document-node()/(${rule.context})`;
  }, 60_000);
  const brokenBy = (xml) =>
    rules.validateString(xml.replace(/>\s+</g, '><')).map(({ assertId }) => assertId);

  const gross = { included: true };
  const net = { included: false };
  const rich = [
    ['an invoice with gross prices', gross, 'home', 0],
    ['a credit note with adjustments', net, 'home', 2],
    ['an intra-Community supply', net, 'intraCommunity', 0],
  ];
  const others = [
    ['an invoice with net prices', net, 'home', 0],
    ['a credit note for an amount', gross, 'home', 1],
    ['a credit note with gross prices', gross, 'home', 2],
    ['a credit note for an intra-Community supply', net, 'intraCommunity', 2],
    ['a reverse charge', net, 'reverseCharge', 0],
    ['an export', gross, 'export', 0],
    ['two taxes', net, 'twoTaxes', 0],
    ['yen', { currency: 'JPY' }, 'twoTaxes', 1],
    [
      'a seller with no VAT ID',
      { given: { ...seller, taxId: '232/118/1', phone: '1' } },
      'home',
      0,
    ],
  ];

  it.each(isFullMode ? [...rich, ...others] : rich)(
    'accept %s',
    async (_, options, place, index) => {
      const shop = await open(options);
      expect(brokenBy(await shop.xmlOf((await documentsTo(shop, place))[index]))).toEqual([]);
    },
    180_000,
  );

  it.runIf(isFullMode)(
    'accept a paid sale with no tax, and reject it with a wrong total',
    async () => {
      const shop = await open();
      const sale = await shop.sell([(await shop.product('mug', 1))()], to.unrecorded);
      const xml = await shop.xmlOf((await shop.documentsOf(sale))[0]);
      expect(brokenBy(xml)).toEqual([]);
      const wrong = xml.replace('GrandTotalAmount>0.01', 'GrandTotalAmount>0.02');
      expect(brokenBy(wrong)).toContain('BR-CO-15');
    },
    180_000,
  );
});
