import type { Events } from '@mortise/events';
import { add, subtract, type Money } from '@mortise/money';
import {
  SaleCredited,
  SalePaid,
  SalePaymentReceived,
  SaleRefunded,
  snapshotOf,
} from '../sale-events.js';
import type { Sale } from '../sale.js';
import type { SaleStore } from '../store/sale-store.js';
import { isRefundedInFull, outstandingOf, owedAfter } from './sale-money.js';

/** Each takes a sale that the caller has locked, and enters an amount in its books. */
export type Bookkeeping = Record<
  'addPayment' | 'addCredit' | 'addOwed' | 'undoRefund',
  (sale: Sale, amount: Money) => Promise<Sale>
> & { addRefund(sale: Sale, amount: Money, refundId?: string): Promise<Sale> };

export function createBookkeeping(events: Events, store: SaleStore): Bookkeeping {
  return {
    async addPayment(before, amount) {
      const paid = add(before.paid, amount);
      const debt = before.state.status === 'cancelled' ? amount.amount : 0;
      const sale = await store.update(before, { paid, owed: owedAfter({ ...before, paid }, debt) });
      if (sale.state.status === 'completed' && outstandingOf(before) > 0 && amount.amount > 0) {
        const receipt = { amount: amount.amount, outstanding: outstandingOf(sale) };
        await events.publish(SalePaymentReceived, { sale: snapshotOf(sale), ...receipt });
        if (receipt.outstanding === 0) await events.publish(SalePaid, { sale: snapshotOf(sale) });
      }
      return sale;
    },

    async addCredit(before, amount) {
      const sale = await store.update(before, { credited: add(before.credited, amount) });
      // A cancelled sale has announced already that nothing is due.
      if (sale.state.status === 'completed') {
        const credit = { amount: amount.amount, outstanding: outstandingOf(sale) };
        await events.publish(SaleCredited, { sale: snapshotOf(sale), ...credit });
        const isNowPaid = outstandingOf(before) > 0 && credit.outstanding === 0;
        // A sale that was credited whole, or whose money is all going back, has not been paid for.
        if (isNowPaid && !isRefundedInFull(sale))
          await events.publish(SalePaid, { sale: snapshotOf(sale) });
      }
      return sale;
    },

    addOwed: (sale, { amount }) => store.update(sale, { owed: owedAfter(sale, amount) }),

    async addRefund(before, amount, refundId) {
      const refunded = add(before.refunded, amount);
      const owed = owedAfter({ ...before, refunded }, -amount.amount);
      const sale = await store.update(before, { refunded, owed });
      await events.publish(SaleRefunded, {
        sale: snapshotOf(sale),
        amount: amount.amount,
        ...(refundId !== undefined && { refundId }),
      });
      return sale;
    },

    undoRefund(sale, amount) {
      const refunded = subtract(sale.refunded, amount);
      return store.update(sale, {
        refunded,
        owed: owedAfter({ ...sale, refunded }, amount.amount),
      });
    },
  };
}
