import { MortiseError } from '@mortise/modules';
import { addressIn } from '../address-form.js';
import type { StorefrontNeeds } from '../needs.js';
import type { ShopVisit } from '../visit.js';
import { draftIn } from './draft.js';
import { quoteForm } from './quote.js';
import { markOfDelivery } from './shown.js';

/**
 * With no script, a page learns what an address or a method costs only when the form is sent. A refusal
 * that comes of that is no fault of the shopper's, and this names what they should review instead.
 */
export async function stepInsteadOf(
  error: unknown,
  visit: ShopVisit,
  needs: StorefrontNeeds,
  basketId: string,
): Promise<'delivery' | 'fee' | undefined> {
  if (!MortiseError.is(error) || !['total-changed', 'shipping-unavailable'].includes(error.code))
    return undefined;
  const { form } = visit;
  const [email, address] = [form.text('email'), addressIn(form)];
  const draft = await draftIn(visit, needs, basketId);
  const { basket, paymentMethod } = await quoteForm(visit, needs, {
    ...{ basketId, email, address, draft },
  });

  // A theme's form may not say what it was priced for, and then has no place for this step either.
  const isMoved =
    form.has('shownDelivery') &&
    form.text('shownDelivery') !== markOfDelivery(address, draft.shippingMethod);
  if (error.code === 'shipping-unavailable')
    return isMoved && basket.shipping ? 'delivery' : undefined;
  const hasOtherFees = (basket.totals.fees?.amount ?? 0) !== (form.number('expectedFees') ?? 0);
  if (hasOtherFees && paymentMethod === draft.paymentMethod) return 'fee';
  const hasOtherTotal = basket.totals.total.amount !== form.number('expectedTotal');
  return isMoved && hasOtherTotal ? 'delivery' : undefined;
}
