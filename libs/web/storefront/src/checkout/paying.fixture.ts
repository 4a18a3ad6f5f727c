import { provideSchema } from '@mortise/database';
import { standIn } from '@mortise/module-testkit';
import { MortiseError } from '@mortise/modules';
import { money } from '@mortise/money';
import { PartPaymentMethod } from '@mortise/payment-method';
import { openStorefront } from '../storefront.fixture.js';

export const usd = (amount) => money(amount, 'USD');

const schema = {
  owner: 'test',
  migrations: [
    {
      name: '0001-balances',
      statements: () => [
        'create table test_balances (account text, amount integer)',
        "insert into test_balances values ('A', 400), ('B', 2000), ('own', 300)",
      ],
    },
  ],
};

/** A shopper at checkout with a mug for 10.00. The code SECRET-A spends the balance A, and a customer can spend `own`. */
export async function atCheckout({ standIns = [], ...options } = {}) {
  // The balances are in a table, so that a refused checkout rolls back what it took.
  const table = () => shop.database.tables();
  const balances = {
    of: async (account) =>
      (
        await table()
          .selectFrom('test_balances')
          .selectAll()
          .where('account', '=', account)
          .executeTakeFirst()
      )?.amount,
    set: (account, amount) =>
      table().updateTable('test_balances').set({ amount }).where('account', '=', account).execute(),
  };
  const payers = [];
  const ledger = {
    balanceOf: async (account) => usd(await balances.of(account)),
    async take({ account }, most, payer) {
      const balance = await balances.of(account);
      const taken = Math.min(balance, most.amount);
      await balances.set(account, balance - taken);
      payers.push(payer);
      return usd(taken);
    },
    giveBack: async ({ account }, { amount }) =>
      balances.set(account, (await balances.of(account)) + amount),
  };
  const voucher = {
    ...ledger,
    id: 'voucher',
    label: 'Voucher',
    inputs: [{ name: 'code', label: 'Code', maxLength: 20, required: true, secret: true }],
    async lookUp({ code }) {
      const account = code.replace('SECRET-', '');
      if ((await balances.of(account)) !== undefined)
        return { account, label: `Voucher ${account}` };
      throw new MortiseError('invalid', 'unknown-voucher', 'No voucher has this code.');
    },
  };
  const purse = {
    ...ledger,
    id: 'purse',
    label: 'Purse',
    isOffered: async ({ customerId }) => customerId !== null,
    lookUp: async () => ({ account: 'own', label: 'Your purse' }),
  };
  const shop = await openStorefront({
    ...options,
    standIns: [
      provideSchema(schema),
      standIn(PartPaymentMethod, voucher),
      standIn(PartPaymentMethod, purse),
      ...standIns,
    ],
  });
  await shop.product('mug', 1000);
  await shop.shopper.submit('/products/mug');
  return { ...shop, balances, payers, page: await shop.shopper.open('/checkout') };
}

/** The names of the controls that a page marks as faulty. */
export function marked({ html }) {
  return [...html.matchAll(/name="([\w.]+)"[^>]*aria-invalid/g)].map(([, name]) => name);
}
