import { MortiseError } from '@mortise/modules';
import type { Sale } from '@mortise/sale';
import {
  originOf,
  paymentReturnUrls,
  type AdminScreens,
  type AdminVisit,
  type Answer,
  type Page,
} from '@mortise/web-kit';
import {
  draftIn,
  fingerprintOf,
  withBasketUpdated,
  withChosenCustomer,
  type Draft,
} from './draft.js';
import { entryPage } from './entry-page.js';
import { PATH, PERMISSION, type EntryNeeds } from './needs.js';
import { needsNoShopper, reviewOf } from './review.js';

export function createScreen(needs: EntryNeeds): AdminScreens {
  const { sales, checkout, methods, web } = needs;

  async function show(visit: AdminVisit, draft: Draft): Promise<Page> {
    const review = await reviewOf(needs, draft).catch((error: unknown) => {
      // A draft is incomplete for most of its life, and is told so only when it asks for its review.
      const isAsking = visit.form.flag('review') && !visit.view.refused;
      if (MortiseError.is(error) && !isAsking) return undefined;
      throw error;
    });
    return entryPage(needs, visit, review?.draft ?? draft, review);
  }

  function done({ staff, view: { t } }: AdminVisit, { id, number }: Sale, isNew: boolean): Answer {
    return {
      redirect: staff.can('sales.view') ? `/admin/sales/${id}` : PATH,
      ...(isNew && { notice: t('Sale {number}: entered for a customer.', { number }) }),
    };
  }

  async function place(visit: AdminVisit, draft: Draft, basketId: string): Promise<Answer> {
    const { email, address, shippingMethod, customerId, locale, fields } = draft;
    const method = methods.find((one) => one.id === draft.paymentMethod && needsNoShopper(one));
    if (!method)
      throw new MortiseError(
        'invalid',
        'unknown-payment-method',
        'Choose a way to pay that needs no shopper.',
      );
    const { sale, isNew } = await checkout.submit({
      ...{ basketId, email, shippingMethod, customerId, locale, fields },
      shippingAddress: address,
      paymentMethod: method.id,
      expectedCurrency: draft.basket?.currency,
      expectedTotal: visit.form.number('total') ?? 0,
      returnUrls: (saleId) => paymentReturnUrls(originOf(visit.request, web), saleId),
    });
    return done(visit, sale, isNew);
  }

  async function act(visit: AdminVisit): Promise<Answer> {
    const { form } = visit;
    const typed = await draftIn(needs, visit);
    const earlier =
      typed.basket?.status === 'closed' && (await sales.findByBasket(typed.basket.id));
    if (earlier) return done(visit, earlier, false);

    const draft = await withBasketUpdated(
      needs,
      await withChosenCustomer(needs, typed, visit),
      form,
    );
    if (!form.flag('place') || !draft.basket) return show(visit, draft);
    if (form.text('reviewed') === fingerprintOf(draft)) return place(visit, draft, draft.basket.id);
    const message = 'The sale has changed since you saw its total. Check it, and place it again.';
    throw new MortiseError('conflict', 'total-changed', message);
  }

  const showAsTyped = async (visit: AdminVisit): Promise<Page> =>
    show(visit, await draftIn(needs, visit));

  return {
    register(admin) {
      admin.page(PATH, PERMISSION, showAsTyped);
      admin.action(PATH, PERMISSION, act, showAsTyped);
    },
  };
}
