import { MortiseError } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { outstandingOf } from '@mortise/sale';
import { requireAmount } from './amount.js';
import type { Context, SaleRecord } from './needs.js';

/** Records money that the merchant received for a sale that completed with payment due. */
export function recordPayment(
  { payments }: Context,
  saleId: string,
  amount: number,
): Promise<SaleRecord> {
  return payments.withRecord(saleId, (record) => {
    const { order: sale } = record;
    requireAmount('A payment', amount);
    const outstanding = outstandingOf(sale);
    if (sale.state.status !== 'completed' || outstanding === 0) {
      const state = sale.state.status === 'completed' ? 'paid' : sale.state.status;
      const message = `Sale ${sale.number} is ${state}, so no payment is due.`;
      throw new MortiseError('conflict', 'payment-not-due', message);
    }
    if (amount > outstanding) {
      const message = `Only ${formatMoney(money(outstanding, sale.currency))} is outstanding on sale ${sale.number}.`;
      throw new MortiseError('conflict', 'overpayment', message, { outstanding });
    }
    return payments.addReceipt(record, money(amount, sale.currency));
  });
}
