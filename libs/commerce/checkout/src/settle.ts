import type { Money } from '@mortise/money';
import type { Sale } from '@mortise/sale';
import { after, type Attempt, type Verdict } from './attempt.js';
import type { Context } from './needs.js';
import type { Standing } from './purchase.js';

/** Locks a sale and reads its attempt. The sale's lock guards both. */
export async function lockStanding(
  { sales, attempts }: Context,
  saleId: string,
): Promise<Standing> {
  const sale = await sales.lock(saleId);
  const [attempt] = await attempts.ofSales([saleId]);
  return { sale, attempt };
}

/** The one step by which a method's answer reaches a sale. It is safe to repeat. */
export function settle(context: Context, saleId: string, verdict: Verdict): Promise<Standing> {
  const { database, attempts, logger } = context;
  return database.transaction(async () => {
    const standing = await lockStanding(context, saleId);
    const attempt = standing.attempt && after(standing.attempt, verdict);
    if (!attempt) return standing;

    const asked = attempt.request.amount;
    if (verdict.status === 'paid' && !isSame(verdict.amount, asked)) {
      const facts = { sale: standing.sale.number, asked, reported: verdict.amount };
      logger.error(
        facts,
        'A provider reported a payment of the wrong amount. The sale is not paid.',
      );
      return standing;
    }
    await attempts.update(attempt);
    return { attempt, sale: await follow(context, standing.sale, attempt) };
  });
}

export async function receive(context: Context, sale: Sale, amount: Money): Promise<Sale> {
  await context.attempts.addReceipt(sale.id, amount, context.clock.now());
  return context.sales.addPayment(sale.id, amount);
}

async function follow(context: Context, sale: Sale, attempt: Attempt): Promise<Sale> {
  const { sales, logger } = context;
  const isWaiting = sale.state.status === 'awaiting-payment';
  switch (attempt.state) {
    case 'paid': {
      const paid = await receive(context, sale, attempt.request.amount);
      if (isWaiting) return sales.complete(sale.id);
      logger.error({ sale: sale.number }, 'A cancelled sale has been paid, and needs a refund.');
      return paid;
    }
    case 'due':
      return isWaiting ? sales.complete(sale.id) : sale;
    case 'failed':
    case 'unresolved':
      return isWaiting ? sales.abandon(sale.id) : sale;
    case 'starting':
    case 'redirected':
    case 'pending':
      return sale;
  }
}

function isSame(a: Money, b: Money): boolean {
  return a.amount === b.amount && a.currency === b.currency;
}
