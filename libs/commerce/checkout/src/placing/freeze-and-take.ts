import { MortiseError } from '@mortise/modules';
import type { Part } from '@mortise/payment';
import { outstandingOf, type Sale } from '@mortise/sale';
import type { Context } from '../needs.js';
import type { CheckoutRequest } from './checkout-request.js';
import { feeIdOf, feesWith } from './method-fee.js';
import { NotYet, type Known } from './not-yet.js';
import { balanceOf } from './part-sources.js';
import { payInPart } from './pay-in-part.js';
import type { Tender } from './tender.js';

/**
 * Freezes the basket and takes its parts. The method's fee is due only if the parts fall short of
 * the total without it, so such a sale is tried without the fee first.
 */
export async function freezeAndTake(
  context: Context,
  request: CheckoutRequest,
  tender: Tender,
  known: Known,
): Promise<{ sale: Sale; parts: Part[]; isNew: boolean }> {
  const { method } = tender;
  const isFeeless = isTriedWithoutFee(tender, known);
  const feesFor = feesWith(isFeeless ? undefined : method, request.feesFor);
  const { sale: frozen, isNew } = await context.sales.freeze({ ...request, feesFor });
  if (!isNew) return { sale: frozen, parts: [], isNew };

  const { sale, parts } = await payInPart(context, frozen, tender);
  const { total } = sale.totals;
  if (isFeeless && outstandingOf(sale) > 0)
    throw new NotYet(total, () => ({ uncovered: total.amount }));
  // A balance may have grown since the try without the fee, or the basket shrunk.
  const hasFee = method && sale.fees?.some(({ id }) => id === feeIdOf(method));
  if (hasFee && sale.paid.amount >= Math.min(known.uncovered ?? Infinity, total.amount))
    throw new NotYet(total, () => ({ uncovered: undefined }));
  return { sale, parts, isNew };
}

/** The total of a try without the fee, if that was refused as unexpected and the fee is due after all. */
export async function uncoveredIn(
  context: Context,
  tender: Tender,
  known: Known,
  error: unknown,
): Promise<number | undefined> {
  if (
    !isTriedWithoutFee(tender, known) ||
    !MortiseError.is(error) ||
    error.code !== 'total-changed'
  )
    return undefined;
  const { total, rest } = error.details;
  // An error that names a rest came after the parts had covered all.
  if (typeof total !== 'number' || rest !== undefined) return undefined;
  let funds = 0;
  for (const source of tender.sources)
    funds += (await balanceOf(context, source, tender.payer))?.amount ?? 0;
  return funds < total ? total : undefined;
}

function isTriedWithoutFee({ method, sources }: Tender, { uncovered }: Known): boolean {
  return method?.feeFor !== undefined && sources.length > 0 && uncovered === undefined;
}
