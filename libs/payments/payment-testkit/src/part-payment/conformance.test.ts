import { Database, provideSchema } from '@mortise/database';
import { databaseModule } from '@mortise/database/connect';
import { Logger, MortiseError, defineModule, provide } from '@mortise/modules';
import { money } from '@mortise/money';
import { PartPaymentMethod } from '@mortise/payment-method';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { partPaymentChecks, partSubjectOf } from '../index.js';

const CODE = 'K7QM-2X9P-44TD';
const statements = () => ['create table voucher_moves (amount integer not null)'];
const schema = { owner: 'voucher', migrations: [{ name: '0001-moves', statements }] };

/** One voucher in a real table, which is right unless it is given a fault. */
function voucher(fault, { database, logger }) {
  const has = (name) => fault === name;
  const inMemory = [];
  const givenBack = new Set();
  let lastRead;
  async function move(amount) {
    if (has('keeps its balance outside the database')) inMemory.push({ amount });
    else await database.tables().insertInto('voucher_moves').values({ amount }).execute();
  }
  async function left() {
    const rows = await database.tables().selectFrom('voucher_moves').selectAll().execute();
    return [...rows, ...inMemory].reduce((all, { amount }) => all + amount, 0);
  }
  return {
    move,
    id: has('has a space in its id') ? 'my voucher' : 'voucher',
    label: 'Voucher',
    inputs: [
      {
        name: 'code',
        label: has('has an unlabelled input') ? '' : 'Code',
        maxLength: 20,
        secret: true,
      },
    ],
    async lookUp({ code }) {
      if (has('logs the code')) logger.info({ code }, 'Looking up.');
      if (has('charges for a look')) await move(-1);
      if (code !== CODE && !has('takes any code'))
        throw new MortiseError(
          'invalid',
          'invalid-field',
          has('quotes a wrong code') ? code : 'No.',
        );
      return {
        account: has('names the account by its code') ? code : 'v1',
        label: 'Ending in 44TD',
      };
    },
    balanceOf: async () => money(await left(), 'USD'),
    async take(_part, most) {
      await database.lock('voucher');
      const balance = has('trusts an old reading') ? (lastRead ??= await left()) : await left();
      const faulty = { 'ignores the limit': balance, 'ignores the balance': most.amount };
      const taken = faulty[fault] ?? Math.min(balance, most.amount);
      await move(-taken);
      return money(taken, 'USD');
    },
    async giveBack({ partId }, { amount }) {
      if (has('gives back once for a part') && givenBack.has(partId)) return;
      givenBack.add(partId);
      await move(amount);
    },
  };
}

function checksOf(fault, newUrl) {
  const uses = { database: Database, logger: Logger };
  const module = defineModule({
    name: 'voucher',
    provides: [
      provideSchema(schema),
      provide(PartPaymentMethod, { uses, create: (needs) => voucher(fault, needs) }),
    ],
  });
  return partPaymentChecks(async () => {
    const subject = await partSubjectOf(module, {
      beside: [databaseModule],
      settings: { database: { url: await newUrl() } },
      wanted: { database: Database },
    });
    const fund = ({ amount }) =>
      subject.method.move(amount).then(() => ({ input: { code: CODE } }));
    return { ...subject, fund };
  });
}

describe.each(databases)('a method that keeps the contract, on $name', ({ newUrl }) => {
  it.each(checksOf(undefined, newUrl))('$name', ({ run }) => run());
});

it.each([
  ['has a space in its id', 'has an id'],
  ['has an unlabelled input', 'has an id'],
  ['charges for a look', 'spends nothing by looking'],
  ['ignores the limit', 'no more than it is asked for'],
  ['ignores the balance', 'no more than the balance'],
  ['trusts an old reading', 'when takes race'],
  ['keeps its balance outside the database', 'rolled back'],
  ['gives back once for a part', 'restores what it gives back'],
  ['takes any code', 'refuses a wrong secret'],
  ['quotes a wrong code', 'refuses a wrong secret'],
  ['logs the code', 'refuses a wrong secret'],
  ['names the account by its code', 'refuses a wrong secret'],
])('fails a method that %s', async (fault, check) => {
  const { run } = checksOf(fault, databases[0].newUrl).find(({ name }) => name.includes(check));
  await expect(run()).rejects.toThrow(/Expected|secret|answered with|match|A label/);
});
