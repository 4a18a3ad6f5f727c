import { MortiseError } from '@mortise/modules';
import { formatMoney, money, subtract } from '@mortise/money';
import type { Context } from './needs.js';
import type { Standing } from './purchase.js';
import { lockStanding, receive } from './settle.js';

/** Records money that the merchant received for a sale that completed with payment due. */
export function recordPayment(context: Context, saleId: string, amount: number): Promise<Standing> {
  return context.database.transaction(async () => {
    const { sale, attempt } = await lockStanding(context, saleId);
    if (!Number.isSafeInteger(amount) || amount <= 0) {
      const message = 'A payment must be a whole number of minor units above zero.';
      throw new MortiseError('invalid', 'invalid-amount', message);
    }
    if (sale.state.status !== 'completed' || sale.paymentStatus !== 'due') {
      const state = sale.state.status === 'completed' ? sale.paymentStatus : sale.state.status;
      const message = `Sale ${sale.number} is ${state}, so no payment is due.`;
      throw new MortiseError('conflict', 'payment-not-due', message);
    }
    const outstanding = subtract(sale.totals.total, sale.paid);
    if (amount > outstanding.amount) {
      const message = `Only ${formatMoney(outstanding)} is outstanding on sale ${sale.number}.`;
      throw new MortiseError('conflict', 'overpayment', message, {
        outstanding: outstanding.amount,
      });
    }
    return { attempt, sale: await receive(context, sale, money(amount, sale.currency)) };
  });
}
