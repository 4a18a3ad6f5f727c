import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { money, type Money } from '@mortise/money';
import type { Funds, PartPayment, Payer, PaymentInputValues } from '@mortise/payment-method';
import type { PartSubject } from './subject.js';

/** One balance of a subject, with the steps that checkout would take. Amounts are minor units. */
export interface Balance {
  readonly input: PaymentInputValues;
  readonly payer: Payer;
  readonly funds: Funds;
  newPart(): PartPayment;
  left(): Promise<number>;
  take(most: number, part?: PartPayment): Promise<number>;
  giveBack(part: PartPayment, amount: number, cause: 'unpaid' | 'refund'): Promise<void>;
}

export async function openBalance(subject: PartSubject, opening: number): Promise<Balance> {
  const { method, database, currency = 'USD' } = subject;
  const { input = {}, payer = { customerId: null } } = await subject.fund(money(opening, currency));
  const funds = await method.lookUp(input, payer);
  let lastNumber = 1000;

  function minorUnitsOf(answer: Money): number {
    assert.equal(answer.currency, currency);
    assert(
      Number.isSafeInteger(answer.amount) && answer.amount >= 0,
      `It answered with ${answer.amount} minor units.`,
    );
    return answer.amount;
  }

  function newPart(): PartPayment {
    const id = randomBytes(16).toString('hex');
    return {
      partId: `part_${id}`,
      account: funds.account,
      saleId: `sale_${id}`,
      saleNumber: String(++lastNumber),
    };
  }

  return {
    ...{ input, payer, funds, newPart },
    left: async () => minorUnitsOf(await method.balanceOf(funds.account, payer)),
    take: async (most, part = newPart()) =>
      minorUnitsOf(
        await database.transaction(() => method.take(part, money(most, currency), payer)),
      ),
    giveBack: (part, amount, cause) =>
      database.transaction(() => method.giveBack(part, money(amount, currency), cause)),
  };
}
