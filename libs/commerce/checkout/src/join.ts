import { createPayments, type Orders, type Payments } from '@mortise/payment';
import type { Sale } from '@mortise/sale';
import type { CheckoutNeeds, Context } from './needs.js';
import { bookRefund } from './refunds/book-refund.js';
import { termsOfAmount } from './refunds/refund-terms.js';
import { upgradedSales } from './released.js';

/** Answers payment's callback with sale's operations. Neither library knows the other. */
function salesAsOrders({ sales, events }: Pick<Context, 'sales' | 'events'>): Orders<Sale> {
  return {
    lock: (saleId) => sales.lock(saleId),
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
    refundChanged: (record, refund) => bookRefund({ sales, events }, record, refund),
  };
}

/** Builds payment on top of the given sales. */
export function join(needs: CheckoutNeeds): Context {
  // In a new shop this behaves just as `needs.sales` does.
  const sales = upgradedSales(needs, () => payments);
  const payments: Payments<Sale> = createPayments({
    ...needs,
    orders: salesAsOrders({ ...needs, sales }),
  });
  return { ...needs, sales, payments };
}
