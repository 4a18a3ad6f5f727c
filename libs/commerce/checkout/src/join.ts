import { money } from '@mortise/money';
import { createPayments, type Orders, type Payments } from '@mortise/payment';
import type { Sale } from '@mortise/sale';
import { bookDispute } from './disputes/book-dispute.js';
import { setOff } from './disputes/set-off.js';
import type { Books, CheckoutNeeds, Context } from './needs.js';
import { bookRefund } from './refunds/book-refund.js';
import { splitTerms } from './refunds/split-terms.js';
import { termsOfAmount } from './refunds/refund-terms.js';
import { upgradedSales } from './released.js';

/** Answers payment's callback with sale's operations. Neither library knows the other. */
function salesAsOrders(books: Books): Orders<Sale> {
  const { sales } = books;
  return {
    lock: (saleId) => sales.lock(saleId),
    statusOf: (sale) => sale.state.status,

    async paymentReceived(record, amount) {
      const { id, state } = record.order;
      if (state.status === 'awaiting-payment') return sales.complete(id, amount);
      const sale = await sales.addPayment(id, amount);
      if (state.status !== 'cancelled') return sale;
      // If late money cannot revive the sale, it stays cancelled and payment refunds the money.
      // It is too little for a sale whose parts have had theirs back.
      const order = record.parts.length > 0 ? sale : await sales.revive(id);
      return (await setOff(books, { ...record, order })).order;
    },
    paymentDue: ({ id }) => sales.complete(id),
    paymentFailed: ({ id }) => sales.abandon(id),
    partsReleased: ({ id }, { amount, currency }) => sales.addPayment(id, money(-amount, currency)),

    termsOf: termsOfAmount,
    splitTerms,
    refundChanged: (record, refund) => bookRefund(books, record, refund),
    disputeChanged: (record, dispute, hasMoved) => bookDispute(books, record, dispute, hasMoved),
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
