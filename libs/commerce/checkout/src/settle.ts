import type { Money } from '@mortise/money';
import type { Sale } from '@mortise/sale';
import { after, type Attempt, type Verdict } from './attempt.js';
import type { Context } from './needs.js';
import { addRefund, canRefund } from './settle-refund.js';
import { withStanding, type Standing } from './standing.js';

/** The one step by which a method's answer reaches a sale. It is safe to repeat. */
export function settle(context: Context, saleId: string, verdict: Verdict): Promise<Standing> {
  return withStanding(context, saleId, (standing) => apply(context, standing, verdict));
}

/** `settle`, for a caller that holds the sale's lock. */
export async function apply(
  context: Context,
  standing: Standing,
  verdict: Verdict,
): Promise<Standing> {
  const before = standing.attempt;
  if (!before) return standing;
  const doubt = doubtAbout(before, verdict);
  if (doubt !== undefined) {
    context.logger.error(
      { sale: standing.sale.number, asked: before.request.amount, reported: verdict },
      doubt,
    );
    return standing;
  }
  const attempt = after(before, verdict);
  if (!attempt) return standing;
  await context.attempts.update(attempt, context.clock.now());
  return follow(context, { ...standing, attempt });
}

export async function receive(context: Context, sale: Sale, amount: Money): Promise<Sale> {
  await context.attempts.addReceipt(sale.id, amount, context.clock.now());
  return context.sales.addPayment(sale.id, amount);
}

function doubtAbout({ request, state, reference }: Attempt, verdict: Verdict): string | undefined {
  if (verdict.status !== 'paid') return undefined;
  if (
    verdict.amount.amount !== request.amount.amount ||
    verdict.amount.currency !== request.amount.currency
  ) {
    return 'A provider reported a payment of another amount or currency. It is not counted.';
  }
  const isSecond = state === 'paid' && verdict.reference !== reference;
  return isSecond
    ? 'A provider reported a second payment for one attempt. Refund it in their dashboard.'
    : undefined;
}

async function follow(
  context: Context,
  standing: Standing & { readonly attempt: Attempt },
): Promise<Standing> {
  const { sales } = context;
  const { sale, attempt } = standing;
  const isWaiting = sale.state.status === 'awaiting-payment';
  switch (attempt.state) {
    case 'paid': {
      const { amount } = attempt.request;
      if (!isWaiting)
        return honourOrRefund(context, { ...standing, sale: await receive(context, sale, amount) });
      await context.attempts.addReceipt(sale.id, amount, context.clock.now());
      return { ...standing, sale: await sales.complete(sale.id, amount) };
    }
    case 'due':
      return isWaiting ? { ...standing, sale: await sales.complete(sale.id) } : standing;
    case 'failed':
    case 'unresolved':
      return isWaiting ? { ...standing, sale: await sales.abandon(sale.id) } : standing;
    case 'starting':
    case 'redirected':
    case 'capturing':
    case 'pending':
      return standing;
  }
}

/** The money came after the sale was given up. The refund is stored with the receipt, so neither is lost alone. */
async function honourOrRefund(context: Context, late: Standing): Promise<Standing> {
  const standing = { ...late, sale: await context.sales.revive(late.sale.id) };
  const { state, number, paid } = standing.sale;
  if (state.status === 'completed') return standing;
  if (!canRefund(context, standing)) {
    context.logger.error(
      { sale: number },
      'A cancelled sale has been paid, and its method cannot refund. Pay it back by hand.',
    );
    return standing;
  }
  context.logger.warn({ sale: number }, 'A cancelled sale has been paid, and is being refunded.');
  return (await addRefund(context, standing, { amount: paid, cause: 'unhonoured' })).standing;
}
