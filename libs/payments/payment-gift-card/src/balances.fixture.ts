import {
  asStaff,
  ok,
  serveModule,
  standIn,
  standInHosts,
  visitorAt,
} from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { TradedCurrencies, money } from '@mortise/money';
import { PartPaymentMethod, PayerDirectory } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { paymentGiftCardModule } from './index.js';

export const usd = (amount) => money(amount, 'USD');
export const guest = { customerId: null };
export const DAY = 24 * 60 * 60;

/** Stands in for the pages that have the slots. */
const slotPages = [
  ...web.providePermissions({ 'customers.view': 'See customers' }),
  provide(web.Pages, {
    create: () => ({
      register: (site) =>
        site.page('/slots/:name', async ({ slot, params, query }) => ({
          title: '',
          body: await slot(web.slots[params.text('name')], { customerId: query.text('of') }),
        })),
    }),
  }),
  provide(web.AdminScreens, {
    create: () => ({
      register: (admin) =>
        admin.page('/admin/customers/:id', 'customers.view', async ({ slot, params, staff }) => ({
          title: '',
          body: await slot(web.slots.adminCustomer, { staff, customerId: params.text('id') }),
        })),
    }),
  }),
];

/** The module on a server, with its methods called as checkout calls them. */
export async function open(url, settings, traded = []) {
  const shop = await serveModule(paymentGiftCardModule, {
    url,
    settings,
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [
      ...slotPages,
      standIn(TradedCurrencies, { list: async () => traded }),
      standIn(PayerDirectory, { exists: async (id) => id !== 'nobody' }),
    ],
    wanted: { methods: PartPaymentMethod, holders: PersonalData },
  });
  const { address, database, methods } = shop;
  const admin = apiAt(address, asStaff());
  let parts = 0;

  return {
    ...shop,
    admin,
    cards: methods.find(({ id }) => id === 'gift-card'),
    credit: methods.find(({ id }) => id === 'store-credit'),
    personalData: shop.holders.find(({ name }) => name === 'storeCredit'),
    staff: (...permissions) => visitorAt(address, asStaff(...permissions)),
    issue: (amount, terms) => ok(admin.post('/api/admin/gift-cards', { amount, ...terms })),
    card: (id) => ok(admin.get(`/api/admin/gift-cards/${id}`)),
    grant: (customerId, amount, note) =>
      ok(admin.post(`/api/admin/customers/${customerId}/store-credit`, { amount, note })),

    /** Takes one part of a new sale. */
    async pay(method, account, most, payer = guest) {
      const number = String(1000 + ++parts);
      const part = { partId: `part${number}`, account, saleId: 'sale_secret', saleNumber: number };
      const { amount } = await database.transaction(() => method.take(part, most, payer));
      const giveBack = (back, cause) =>
        database.transaction(() => method.giveBack(part, usd(back), cause));
      return { amount, giveBack };
    },

    /** Every row that the module has stored, as text. */
    async stored() {
      const rows = [];
      for (const table of ['accounts', 'entries', 'cards', 'credits', 'guesses'])
        rows.push(
          await database.tables().selectFrom(`payment_gift_card_${table}`).selectAll().execute(),
        );
      return JSON.stringify(rows);
    },
  };
}
