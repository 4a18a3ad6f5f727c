import { slots, type Answer, type Site } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { openBasketId, type ShopVisit } from '../visit.js';

export function basketPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { shopping, sales, clock, limits } = needs;

  async function show(visit: ShopVisit): Promise<Answer> {
    const sale =
      visit.basket?.status === 'closed' ? await sales.findByBasket(visit.basket.id) : undefined;
    if (sale?.state.status === 'awaiting-payment') return { redirect: `/sales/${sale.id}` };
    const id = await openBasketId(visit, needs);
    const basket = id ? await shopping.getBasket(id) : undefined;
    const minutesHeld = basket?.heldUntil
      ? Math.ceil((basket.heldUntil.getTime() - clock.now().getTime()) / 60_000)
      : 0;
    const slot = basket && (await visit.slot(slots.basket, { basket }));
    return {
      title: visit.view.t('Basket'),
      body: <visit.views.Basket basket={basket} minutesHeld={minutesHeld} slot={slot} />,
    };
  }

  function change(
    path: string,
    edit: (basketId: string, visit: ShopVisit) => Promise<unknown>,
  ): void {
    site.action(
      path,
      async (visit) => {
        const id = await openBasketId(visit, needs);
        if (id) await edit(id, visit);
        return { redirect: '/basket' };
      },
      show,
    );
  }

  site.page('/basket', show);
  change('/basket', (id, { form }) =>
    // An empty box is refused. Taking it for 0 would remove the line.
    shopping.setQuantity(id, {
      variantId: form.text('variantId'),
      quantity: form.flag('remove') ? 0 : (form.number('quantity') ?? NaN),
    }),
  );
  change('/basket/coupon', (id, { form, request }) =>
    limits.guard(request, 'coupon', () => shopping.setCoupon(id, form.text('code').slice(0, 200))),
  );
}
