import { MortiseError } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { paidBy, type Part } from '@mortise/payment';
import { outstandingOf, type Sale } from '@mortise/sale';
import type { Context } from '../needs.js';
import { requireMethod } from '../offered-methods.js';
import type { CheckoutRequest } from './checkout-request.js';
import { noFunds } from './part-sources.js';
import { sourcesOf, type Tender } from './tender.js';

/** Takes the parts of a sale that has just been frozen, and counts them as paid. */
export async function payInPart(
  context: Context,
  frozen: Sale,
  tender: Tender,
): Promise<{ sale: Sale; parts: Part[] }> {
  const sources = sourcesOf(context, tender, frozen);
  const { total } = frozen.totals;
  const parts = await context.payments.takeParts(frozen, sources, total, tender.payer);
  const empty = paidBy(parts) < total.amount && sources[parts.length];
  if (empty) throw noFunds(empty);
  if (parts.length === 0) return { sale: frozen, parts };
  return {
    parts,
    sale: await context.sales.addPayment(frozen.id, money(paidBy(parts), total.currency)),
  };
}

/** Refuses a rest that nothing is to take, or that the shopper has not seen. */
export function requireAgreedRest(
  context: Context,
  sale: Sale,
  { expectedRest }: CheckoutRequest,
  { method, sources }: Tender,
): void {
  const rest = outstandingOf(sale);
  const shown = formatMoney(money(rest, sale.currency));
  if (rest > 0 && !method) {
    if (sources.length === 0) requireMethod(context.paymentMethods, '');
    const message = `${shown} is still to pay. Choose a way to pay the rest.`;
    throw new MortiseError('conflict', 'payment-incomplete', message, { rest });
  }
  if (expectedRest === undefined || expectedRest === rest) return;
  const message = `What is left to pay is now ${shown}. Check it and confirm again.`;
  throw new MortiseError('conflict', 'total-changed', message, {
    total: sale.totals.total.amount,
    currency: sale.currency,
    rest,
  });
}
