import { MortiseError } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { outstandingOf } from '@mortise/sale';
import { requireAmount } from './amount.js';
import type { Context } from './needs.js';
import { receive } from './settle.js';
import { withStanding, type Standing } from './standing.js';

/** Records money that the merchant received for a sale that completed with payment due. */
export function recordPayment(context: Context, saleId: string, amount: number): Promise<Standing> {
  return withStanding(context, saleId, async (standing) => {
    const { sale } = standing;
    requireAmount('A payment', amount);
    const outstanding = money(outstandingOf(sale), sale.currency);
    if (sale.state.status !== 'completed' || outstanding.amount <= 0) {
      const state = sale.state.status === 'completed' ? 'paid' : sale.state.status;
      throw new MortiseError(
        'conflict',
        'payment-not-due',
        `Sale ${sale.number} is ${state}, so no payment is due.`,
      );
    }
    if (amount > outstanding.amount) {
      const message = `Only ${formatMoney(outstanding)} is outstanding on sale ${sale.number}.`;
      throw new MortiseError('conflict', 'overpayment', message, {
        outstanding: outstanding.amount,
      });
    }
    return { ...standing, sale: await receive(context, sale, money(amount, sale.currency)) };
  });
}
