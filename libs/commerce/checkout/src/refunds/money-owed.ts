import { MortiseError, oneService, type Service } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { join } from '../join.js';
import type { CheckoutNeeds, SaleRecord } from '../needs.js';
import { awaitingMerchantOf, purchaseOf, type Purchase } from '../purchase.js';
import { planOfAmount } from './refund-terms.js';
import { unsentOf, waitingTransfersOf } from './refund.js';
import {
  confirmTransfer,
  refundIdFor,
  refusalOf,
  send,
  storeRefund,
  type StoredRefund,
} from './store-refund.js';

/**
 * What a merchant can do about money that waits for them: after a failed refund, a cancellation, or
 * a return on an invoice. None of it touches a refund that is under way at a provider. Each throws
 * `nothing-owed` if no money waits, and `owed-changed` if it is not the `expected` amount.
 */
export interface MoneyOwed {
  /** Sends it back to what paid, or throws `refund-refused`. A repeat with the same key is the same refund. Call it outside any transaction. */
  pay(saleId: string, expected?: number, key?: string): Promise<Purchase>;
  /** Records that the merchant has sent it all by hand, so that no part gets its share too. */
  confirm(saleId: string, expected?: number): Promise<Purchase>;
  /** Records that it will not be paid, as when the shopper takes a replacement. */
  waive(saleId: string, expected?: number): Promise<Purchase>;
}

/** The service through which pages and routes settle what the shop owes. */
export const MoneyOwed: Service<MoneyOwed, 'one'> = oneService('MoneyOwed');

/** Makes the `MoneyOwed` beside a checkout with the same needs. */
export function createMoneyOwed(needs: CheckoutNeeds): MoneyOwed {
  const context = join(needs);
  const { sales, payments } = context;

  function withDebt<T>(
    saleId: string,
    expected: number | undefined,
    work: (record: SaleRecord) => Promise<T>,
  ): Promise<T> {
    return payments.withRecord(saleId, (record) => {
      requireDebt(record, expected);
      return work(record);
    });
  }

  function storeUnsent(record: SaleRecord, byHand: boolean, id?: string): Promise<StoredRefund> {
    const plan = planOfAmount(record, money(unsentOf(record), record.order.currency));
    return storeRefund(context, record, plan, { id, byHand, sent: byHand });
  }

  return {
    async pay(saleId, expected, key) {
      const id = refundIdFor(saleId, key === undefined ? undefined : `owed ${key}`);
      const stored = await payments.withRecord(saleId, async (record) => {
        const earlier = record.refunds.find((refund) => refund.id === id);
        if (earlier) return { record, refund: earlier };
        requireDebt(record, expected);
        const unsent = money(unsentOf(record), record.order.currency);
        const canSend =
          payments.canRefund(record) || (await payments.sharesFor(record, unsent)).length > 0;
        if (canSend && unsent.amount > 0) return storeUnsent(record, false, id);
        const message = `The payment method of sale ${record.order.number} cannot refund. Send the money yourself, and confirm that you have.`;
        throw new MortiseError('conflict', 'refund-by-hand', message);
      });
      const { record, refund } = await send(context, stored);
      if (refund.state === 'failed') throw refusalOf(refund, unsentOf(record));
      return purchaseOf(record);
    },

    confirm: (saleId, expected) =>
      withDebt(saleId, expected, async (before) => {
        let record = before;
        for (const refund of waitingTransfersOf(before))
          ({ record } = await confirmTransfer(context, { record, refund }));
        if (unsentOf(record) > 0) ({ record } = await storeUnsent(record, true));
        return purchaseOf(record);
      }),

    waive: (saleId, expected) =>
      withDebt(saleId, expected, async (before) => {
        let record = before;
        for (const { id } of waitingTransfersOf(before))
          record = await payments.settleRefund(record, id, { status: 'failed', reason: 'Waived.' });
        const waived = money(-unsentOf(record), record.order.currency);
        return purchaseOf({ ...record, order: await sales.addOwed(saleId, waived) });
      }),
  };
}

function requireDebt(record: SaleRecord, expected: number | undefined): void {
  const { number, currency } = record.order;
  const owed = awaitingMerchantOf(purchaseOf(record));
  if (owed === 0)
    throw new MortiseError(
      'conflict',
      'nothing-owed',
      `No money is waiting to be paid back for sale ${number}.`,
    );
  if (expected === undefined || expected === owed) return;
  const message = `${formatMoney(money(owed, currency))} is now waiting to be paid back for sale ${number}. Check it and try again.`;
  throw new MortiseError('conflict', 'owed-changed', message, { owed });
}
