import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { Customers } from '@mortise/customer';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, standIn, standInHosts } from '@mortise/module-testkit';
import { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { BuyerDirectory } from '@mortise/pricing';
import { Sales, saleModule } from '@mortise/sale';
import * as web from '@mortise/web-kit';
import { unpaidOrdersModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const hosted = {
  id: 'hosted',
  label: 'Hosted page',
  start: async () => ({ status: 'redirect', reference: 'ref', url: 'https://pay.example/1' }),
};
const later = {
  id: 'later',
  label: 'In 90 days',
  start: async () => ({ status: 'due', reference: 'ref', dueAt: new Date('2030-04-01') }),
};

/** Its code is its balance. */
export const credit = {
  ...{ id: 'credit', label: 'Credit', inputs: [{ name: 'code', label: 'Code', maxLength: 9 }] },
  lookUp: async ({ code }) => ({ account: code, label: 'Credit' }),
  take: async ({ account }, most) => ({ ...most, amount: Math.min(Number(account), most.amount) }),
  giveBack: async () => {},
};
export const withCredit = (amount) => ({
  partPayments: [{ method: 'credit', input: { code: String(amount) } }],
});

/** A customer's id is also their group and their Gmail name. All but one have verified it. */
const customers = {
  buyerOf: async (id) => ({ customerId: id, groups: [id] }),
  get: async (id) => ({ details: { email: `${id}@gmail.com` }, isEmailVerified: id !== 'own.er' }),
};

export function openNode(unpaid = {}, url = undefined, more = []) {
  return serveShop(unpaidOrdersModule, {
    url,
    beside: [...selling, web.webKitModule, standInHosts(web)],
    settings: { unpaid },
    standIns: [
      ...web.providePermissions({ 'sales.view': 'See sales' }),
      standIn(PaymentMethod, hosted),
      standIn(PaymentMethod, later),
      standIn(PartPaymentMethod, credit),
      standIn(BuyerDirectory, customers),
      standIn(Customers, customers),
      ...more,
    ],
    wanted: { sales: Sales, holders: PersonalData },
  });
}

/** `order` buys one mug on invoice, from one client and for one address, unless it is told otherwise. */
export async function openShop(unpaid = {}, url = undefined) {
  const shop = await openNode(unpaid, url);
  const mug = await shop.product('mug', 1000);
  const order = ({ lines = [mug()], on = shop, ...more } = {}) =>
    on.sell(lines, { paymentMethod: 'invoice', client: 'home', ...more });
  return { ...shop, mug, order };
}
