import { clientOf, originOf, slots, type Answer, type Site } from '@mortise/web-kit';
import { jsonLdOf } from '../json-ld.js';
import type { StorefrontNeeds } from '../needs.js';
import { productPath, trailTo } from '../paths.js';
import { openBasketId, rememberBasket, type ShopVisit } from '../visit.js';

export function productPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { offers, products, baskets, shopping, web } = needs;

  async function show({
    request,
    params,
    form,
    customer,
    basket,
    views,
    slot,
  }: ShopVisit): Promise<Answer> {
    const offer = await offers.get(params.raw('handle'), customer?.groups);
    const canonical = productPath(offer.handle);
    if (offer.handle !== params.raw('handle') && request.method !== 'POST')
      return { redirect: canonical, permanent: true };
    // An HTML parser is large, and only this page needs one.
    const { html, summary } = (await import('../description.js')).sanitised(offer.descriptionHtml);
    const held =
      basket?.status === 'open' ? basket.lines.filter((line) => baskets.isHeld(line)) : [];
    const [category] = offer.categories;
    return {
      title: offer.name,
      description: summary,
      canonical,
      jsonLd: jsonLdOf(offer, summary, originOf(request, web)),
      body: (
        <views.Product
          offer={offer}
          safeDescription={html}
          trail={category ? trailTo((await products.categories?.()) ?? [], category) : []}
          held={new Map(held.map(({ variantId, quantity }) => [variantId, quantity]))}
          chosen={form.text('variantId')}
          slot={await slot(slots.product, { offer })}
        />
      ),
    };
  }

  site.page('/products/:handle', show);

  site.action(
    '/products/:handle',
    async (visit) => {
      const line = {
        variantId: visit.form.text('variantId'),
        quantity: visit.form.number('quantity') ?? NaN,
      };
      const basketId = await openBasketId(visit, needs);
      const opener = {
        client: clientOf(visit.request, web),
        customerId: visit.customer?.customerId,
        sessionId: visit.sessionId,
      };
      const { id } = await (basketId
        ? shopping.addUnits(basketId, line)
        : shopping.openBasket([line], opener));
      rememberBasket(visit, id);
      return { redirect: '/basket' };
    },
    show,
  );
}
