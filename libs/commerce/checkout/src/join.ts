import { createPayments, type Orders } from '@mortise/payment';
import type { Sale } from '@mortise/sale';
import type { CheckoutNeeds, Context } from './needs.js';
import { bookRefund } from './refunds/book-refund.js';
import { termsOfAmount } from './refunds/refund-terms.js';
import { withOldRefundsBooked, withUnitAccount } from './released.js';

/** Joins sale and payment, which do not know each other: it answers payment's callback with sale's operations. */
export function join(needs: CheckoutNeeds): Context {
  const sales = withUnitAccount(needs.sales);

  const orders: Orders<Sale> = {
    lock: async (saleId) => withOldRefundsBooked(context, await sales.lock(saleId)),
    statusOf: (sale) => sale.state.status,

    async paymentReceived({ id, state }, amount) {
      if (state.status === 'awaiting-payment') return sales.complete(id, amount);
      const sale = await sales.addPayment(id, amount);
      // If late money cannot revive the sale, it stays cancelled and payment refunds the money.
      return state.status === 'cancelled' ? sales.revive(id) : sale;
    },
    paymentDue: ({ id }) => sales.complete(id),
    paymentFailed: ({ id }) => sales.abandon(id),

    termsOf: termsOfAmount,
    refundChanged: (record, refund) => bookRefund(context, record, refund),
  };

  const context: Context = { ...needs, sales, payments: createPayments({ ...needs, orders }) };
  return context;
}
