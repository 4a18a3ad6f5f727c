import { Database, provideSchema } from '@mortise/database';
import { MortiseError, provide } from '@mortise/modules';
import { money } from '@mortise/money';
import { PartPaymentMethod } from '@mortise/payment-method';
import { sql } from 'kysely';
import { join } from './join.js';
import { CheckoutSettings } from './settings.js';
import { method, openShop, paid, refunded, startCheckout } from './shop.fixture.js';

export const usd = (amount) => money(amount, 'USD');
export const secretOf = (account) => `s3cret-${account}`;
export const partOf = (account) => ({ method: 'wallet', input: { code: secretOf(account) } });
export const from = (...accounts) => ({ partPayments: accounts.map(partOf) });

const walletSchema = {
  owner: 'wallet',
  migrations: [
    {
      name: '0001-accounts',
      statements: ({ key }) => [
        `create table wallet_accounts (id ${key} primary key, balance bigint not null)`,
      ],
    },
  ],
};

/** Balances in a table. The account `ada` is that customer's alone, and `hooks` replace the method's members. */
function wallet(database, hooks) {
  const rowOf = (id) =>
    database.tables().selectFrom('wallet_accounts').selectAll().where('id', '=', id);
  const add = (id, amount) =>
    database
      .tables()
      .updateTable('wallet_accounts')
      .set({ balance: sql`balance + ${amount}` })
      .where('id', '=', id)
      .execute();
  const spendable = (row, { customerId }) =>
    row.id === 'ada' && customerId !== 'ada' ? 0 : row.balance;
  return {
    ...{ id: 'wallet', label: 'Wallet' },
    inputs: [{ name: 'code', label: 'Code', maxLength: 30, required: true, secret: true }],
    async lookUp({ code }) {
      if (database.inTransaction()) throw new Error('A look-up ran inside a transaction.');
      const row = await rowOf(code.replace(secretOf(''), '')).executeTakeFirst();
      if (!row) throw new MortiseError('invalid', 'invalid-coupon', `There is no code ${code}.`);
      return { account: row.id, label: `Wallet ${row.id}` };
    },
    balanceOf: async (id, payer) => usd(spendable(await rowOf(id).executeTakeFirst(), payer)),
    async take({ account }, most, payer) {
      const amount = Math.min(
        most.amount,
        spendable(await rowOf(account).forUpdate().executeTakeFirst(), payer),
      );
      await add(account, -amount);
      await hooks.afterTake?.(account);
      return usd(amount);
    },
    giveBack: ({ account }, { amount }) => add(account, amount),
    ...hooks,
  };
}

/** A shop whose basket costs 60.00, with a wallet of these balances. */
export async function shopWith(
  url,
  balances,
  { start = paid, calls = { refund: refunded }, members, hooks = {}, ...more } = {},
) {
  const card = { ...method('card', start, calls), ...members };
  const schema = provideSchema(walletSchema);
  const keeper = provide(PartPaymentMethod, {
    uses: { database: Database },
    create: ({ database }) => wallet(database, hooks),
  });
  const shop = await openShop(url, [card], {
    quantity: 3,
    ...more,
    standIns: [schema, keeper, ...(more.standIns ?? [])],
  });
  const tables = shop.database.tables();
  const fund = async (given) => {
    for (const [id, balance] of Object.entries(given))
      await tables
        .insertInto('wallet_accounts')
        .values({ id, balance })
        .onConflict((one) => one.column('id').doUpdateSet({ balance }))
        .execute();
  };
  await fund(balances);
  const request = () => card.start.mock.lastCall[0];
  return {
    ...{ ...shop, card, fund, request },
    balances: async () =>
      Object.fromEntries(
        (await tables.selectFrom('wallet_accounts').selectAll().execute()).map(
          ({ id, balance }) => [id, balance],
        ),
      ),
    /** Another server on the same database, with the wallet or with its module switched off. */
    another: (hasWallet = true) =>
      startCheckout(url, [card], { standIns: hasWallet ? [schema, keeper] : [schema] }),
    tell: (news, to = shop) =>
      to.checkout.notify('card', {
        kind: 'news',
        attemptId: request().attemptId,
        outcome: paid(request()),
        ...news,
      }),
  };
}

/** Payment as checkout uses it, to see or spoil what it has stored. */
export function paymentsOf({ database, clock, logger, sales }, partMethods = []) {
  const settings = CheckoutSettings.defaults;
  return join({ database, clock, logger, sales, settings, paymentMethods: [], partMethods })
    .payments;
}

/** All that checkout, payment and sale have stored, announced or logged, as text. */
export async function tracesIn(shop) {
  const records = await paymentsOf(shop).recordsOf((await shop.sales.list({ limit: 99 })).items);
  const applied = await shop.database
    .tables()
    .selectFrom('checkout_applied_funds')
    .selectAll()
    .execute();
  return JSON.stringify([records, applied, shop.logger.entries, await shop.events()]);
}
