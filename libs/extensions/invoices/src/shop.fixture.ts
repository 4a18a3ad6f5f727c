import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { Checkout, MoneyOwed, checkoutModule } from '@mortise/checkout';
import { Inventory, inventoryModule } from '@mortise/inventory';
import { defineModule } from '@mortise/modules';
import { asStaff, ok, serveShop, standIn, standInHosts } from '@mortise/module-testkit';
import { fractionOf, money } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { TaxCalculator } from '@mortise/pricing';
import { Sales, saleModule } from '@mortise/sale';
import * as web from '@mortise/web-core';
import { SaleMailPart } from '@mortise/web-kit';
import { Files } from './files.js';
import { invoicesModule } from './index.js';
import { Issuer } from './issuing/issuer.js';

export const seller = {
  name: 'Töpferei Lindner GmbH',
  line1: 'Gerberstraße 12',
  postalCode: '04105',
  city: 'Leipzig',
  country: 'DE',
  taxId: 'DE 123 456 789',
};

const at = (country, postalCode, city, more) => ({
  shippingAddress: { name: 'Ada Byron', line1: 'Ring 1', city, postalCode, country, ...more },
});

/** Each destination is taxed in another way. Hungary stands for a sale that recorded no rates. */
export const to = {
  home: { ...at('DE', '10115', 'Berlin'), shippingMethod: 'express' },
  twoTaxes: at('CA', 'H2X 1Y4', 'Montréal', { region: 'QC' }),
  intraCommunity: at('FR', '75001', 'Paris'),
  reverseCharge: at('AT', '1010', 'Wien'),
  export: at('CH', '8001', 'Zürich'),
  unrecorded: at('HU', '1051', 'Budapest'),
};

const exemptions = { FR: 'intra-community', AT: 'reverse-charge', CH: 'export' };

/** Germany has 19%, or 7% on books and none on stamps, and splits shipping between the first two. */
function taxes(included) {
  function partOf({ amount, currency }, country, handle = '') {
    const exemption = handle.startsWith('stamp') ? 'zero-rated' : exemptions[country];
    const german = [['VAT', handle.startsWith('book') ? 7 : 19]];
    const canadian = [
      ['GST', 5],
      ['QST', 9.975],
    ];
    const wanted = exemption ? [] : country === 'CA' ? canadian : german;
    const whole = 100_000 + (included ? wanted.reduce((all, one) => all + one[1] * 1000, 0) : 0);
    const rates = wanted.map(([name, percent]) => ({
      name,
      percent,
      amount: fractionOf(money(amount, currency), Math.round(percent * 1000), Math.round(whole)),
    }));
    const tax = rates.reduce((all, rate) => all + rate.amount.amount, 0);
    const net = money(included ? amount - tax : amount, currency);
    return { net, tax: money(tax, currency), rates, ...(exemption && { exemption }) };
  }
  return {
    async taxFor({ lines, shipping, fees = [], destination, currency }) {
      const { country } = destination ?? {};
      const third = fractionOf(shipping, 1, 3);
      const parts = {
        lines: lines.map(({ amount, variant }) => [
          partOf(amount, country, variant.product.handle),
        ]),
        shipping: [
          partOf(third, country, 'book'),
          partOf(money(shipping.amount - third.amount, currency), country),
        ].filter(({ net }) => net.amount > 0),
        fees: fees.map(({ amount }) => [partOf(amount, country)]),
      };
      const taxOf = (some) =>
        money(
          some.reduce((all, { tax }) => all + tax.amount, 0),
          currency,
        );
      return {
        included,
        lines: parts.lines.map(taxOf),
        shipping: taxOf(parts.shipping),
        fees: parts.fees.map(taxOf),
        ...(country !== 'HU' && { parts }),
        ...(['FR', 'AT'].includes(country) && { buyerTaxId: `${country}12345678901` }),
      };
    },
  };
}

/** Payment is due, costs a fee, and goes to a bank account. */
const transfer = {
  id: 'transfer',
  label: 'Bank transfer',
  payee: { accountHolder: seller.name, iban: 'DE02120300000000202051', bic: 'BYLADEM1001' },
  feeFor: ({ amount }) => ({ label: 'Handling', amount: money(151, amount.currency) }),
  start: async ({ saleNumber }) => ({
    status: 'due',
    reference: `ORDER-${saleNumber}`,
    dueAt: new Date('2030-01-15T12:00:00Z'),
    instructions: 'Pay by bank transfer.',
  }),
};

/** A provider whose refunds end as `outcome` says, and whose notifications are taken as they come. */
function provider() {
  const method = {
    id: 'provider',
    label: 'Provider',
    outcome: 'succeeded',
    redirects: false,
    start: async ({ attemptId, amount }) =>
      method.redirects
        ? { status: 'redirect', reference: attemptId, url: 'https://pay.example' }
        : { status: 'paid', reference: attemptId, amount },
    refund: async ({ refundId }) => ({
      status: method.outcome,
      reference: refundId,
      reason: 'No.',
    }),
    readNotification: async ({ body }) => JSON.parse(body),
  };
  return method;
}

const permissions = defineModule({
  name: 'permissions',
  provides: web.providePermissions({ 'sales.view': 'See sales' }),
});
const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];

/** A shop in euros with gross prices, whose seller is set. */
export async function open(options = {}) {
  const { url, included = true, currency = 'EUR', standIns = [], given = seller } = options;
  const method = provider();
  const shop = await serveShop(invoicesModule, {
    url,
    beside: [...selling, web.webCoreModule, standInHosts(web), permissions],
    standIns: [
      standIn(TaxCalculator, taxes(included)),
      standIn(PaymentMethod, transfer),
      standIn(PaymentMethod, method),
      ...standIns,
    ],
    settings: { seller: given, money: { currency } },
    wanted: {
      issuer: Issuer,
      files: Files,
      till: Checkout,
      sales: Sales,
      stock: Inventory,
      owed: MoneyOwed,
      holders: PersonalData,
      mailParts: SaleMailPart,
      steps: web.SetupStep,
    },
  });
  return {
    ...shop,
    provider: method,
    /** The provider says that a sale is paid, and perhaps what has become of a refund. */
    async report({ id, totals }, refund, status) {
      const attemptId = (await shop.till.get(id)).payment.reference;
      const outcome = { status: 'paid', reference: attemptId, amount: totals.total };
      const about = refund && { status, reason: 'No.', reference: refund.id, refundId: refund.id };
      const news = { attemptId, outcome, refund: about && { ...about, amount: refund.amount } };
      const body = JSON.stringify({ kind: 'news', ...news });
      await shop.till.notify('provider', { body, headers: {} });
    },
    documentsOf: ({ id }) => shop.issuer.bringUpToDate(id),
    refund: ({ id }, order) => shop.till.refund({ saleId: id, ...order }),
    listed: async ({ id }) =>
      (await ok(shop.api.get(`/api/admin/sales/${id}/invoices`, asStaff()))).items,
    xmlOf: async (document) =>
      Buffer.from((await shop.files.of(document, 'xml')).content).toString(),
  };
}
