import { clientOf, originOf, slots, withQuery, type Answer, type Site } from '@mortise/web-kit';
import { markedUnder, typedUnder } from '../form-faults.js';
import { jsonLdOf } from '../json-ld.js';
import type { BrowsingNeeds } from '../needs.js';
import { productPath, trailTo } from '../paths.js';
import { shownVariant } from '../variant-choice.js';
import { openBasketId, rememberBasket, type ShopVisit } from '../visit.js';

export function productPages(site: Site<ShopVisit>, needs: BrowsingNeeds): void {
  const { offers, categoriesFor, baskets, shopping, web } = needs;

  async function show({
    request,
    params,
    query,
    form,
    customer,
    basket,
    views,
    slot,
  }: ShopVisit): Promise<Answer> {
    const offer = await offers.get(params.raw('handle'), customer?.groups);
    const canonical = productPath(offer.handle);
    if (offer.handle !== params.raw('handle') && request.method !== 'POST')
      return {
        redirect: withQuery(canonical, { variant: query.text('variant') }),
        permanent: true,
      };
    // An HTML parser is large, and only this page needs one.
    const { html, summary } = (await import('../description.js')).sanitised(offer.descriptionHtml);
    const held = new Map<string, number>();
    for (const line of basket?.status === 'open' ? basket.lines : []) {
      if (baskets.isHeld(line))
        held.set(line.variantId, (held.get(line.variantId) ?? 0) + line.quantity);
    }
    const [category] = offer.categories;
    const chosen = form.text('variantId') || query.text('variant');
    const variantId = shownVariant(offer, chosen)?.id ?? '';
    const [priceNote, below] = await Promise.all([
      slot(slots.priceNote, { offer, variantId }),
      slot(slots.product, { offer }),
    ]);
    return {
      title: offer.name,
      description: summary,
      canonical,
      jsonLd: jsonLdOf(offer, variantId, summary, originOf(request, web)),
      body: (
        <views.Product
          offer={offer}
          safeDescription={html}
          trail={category ? trailTo(await categoriesFor({ request }), category) : []}
          held={held}
          chosen={chosen}
          priceNote={priceNote}
          slot={below}
        />
      ),
    };
  }

  site.page('/products/:handle', show);

  site.action(
    '/products/:handle',
    async (visit) => {
      const offer = await offers.get(visit.params.raw('handle'));
      const line = {
        variantId: visit.form.text('variantId'),
        quantity: visit.form.number('quantity') ?? NaN,
        fields: typedUnder('fields', offer.fields ?? [], visit.form),
      };
      const basketId = await openBasketId(visit, needs);
      const opener = {
        client: clientOf(visit.request, web),
        customerId: visit.customer?.customerId,
        sessionId: visit.sessionId,
      };
      const { id } = await (
        basketId ? shopping.addUnits(basketId, line) : shopping.openBasket([line], opener)
      ).catch((error: unknown) => {
        throw markedUnder('fields', error);
      });
      rememberBasket(visit, id);
      return { redirect: '/basket' };
    },
    show,
  );
}
