import { DEFAULT_MARKET } from '@mortise/product';
import type { Shopping } from '@mortise/sale';
import { clientOf, slots, withQuery, type Answer, type Site } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import { categoriesFor } from '../categories.js';
import { markedUnder, typedUnder } from '../form-faults.js';
import { jsonLdOf } from '../json-ld.js';
import { listedAddress } from '../markets/alternates.js';
import { isBasketElsewhere, leaveNews, moveBasket } from '../markets/moving.js';
import { marketsSelling } from '../markets/sold-in.js';
import { orSoldElsewhere } from '../markets/unsold-product.js';
import { productPath, trailTo } from '../paths.js';
import { shownVariant } from '../variant-choice.js';
import { openBasketId, rememberBasket, type ShopPage, type ShopVisit } from '../visit.js';

export function productPages(site: Site<ShopVisit>, needs: BrowsingNeeds): void {
  const { offers, baskets, shopping, web } = needs;

  async function show(visit: ShopVisit): Promise<Answer | ShopPage> {
    const { request, params, query, form, customer, basket, views, slot } = visit;
    const { audience, editions } = visit;
    const { market } = audience;
    const offer = await offers.get(params.raw('handle'), customer?.groups, audience);
    const canonical = productPath(offer.handle);
    if (offer.handle !== params.raw('handle') && request.method !== 'POST')
      return {
        redirect: withQuery(canonical, { variant: query.text('variant') }),
        permanent: true,
      };
    // An HTML parser is large, and only this page needs one.
    const { sanitised } = await import('../description.js');
    const { html, summary } = sanitised(offer.descriptionHtml, visit.view.link);
    const held = new Map<string, number>();
    for (const line of basket?.status === 'open' ? basket.lines : []) {
      if (baskets.isHeld(line))
        held.set(line.variantId, (held.get(line.variantId) ?? 0) + line.quantity);
    }
    const [category] = offer.categories;
    const chosen = form.text('variantId') || query.text('variant');
    const variantId = shownVariant(offer, chosen)?.id ?? '';
    const [priceNote, below, markets] = await Promise.all([
      slot(slots.priceNote, { offer, variantId, market }),
      slot(slots.product, { offer, market }),
      marketsSelling(offer.handle, editions.markets, needs),
    ]);
    return {
      title: offer.name,
      description: summary,
      canonical,
      markets,
      jsonLd: jsonLdOf(offer, variantId, summary, listedAddress(visit, '')),
      body: (
        <views.Product
          offer={offer}
          safeDescription={html}
          trail={category ? trailTo(await categoriesFor(visit), category) : []}
          held={held}
          chosen={chosen}
          priceNote={priceNote}
          slot={below}
        />
      ),
    };
  }

  /** The basket follows the shopper into the market in which they saw the price. It stays if the line is refused. */
  async function addTo(
    id: string,
    line: Parameters<Shopping['addUnits']>[1],
    visit: ShopVisit,
  ): Promise<{ id: string }> {
    const { basket, editions, view } = visit;
    const isElsewhere = isBasketElsewhere(visit);
    if (!isElsewhere && (!editions.haveOwnAddresses || basket?.locale === view.locale))
      return shopping.addUnits(id, line);
    const news = await moveBasket(visit, needs, id);
    const added = await shopping.addUnits(id, line).catch(async (error: unknown) => {
      if (editions.find(basket?.market))
        await shopping.setMarket?.(id, basket?.market ?? DEFAULT_MARKET, basket?.locale);
      else leaveNews(visit, news);
      throw error;
    });
    if (isElsewhere) leaveNews(visit, news);
    return added;
  }

  site.page('/products/:handle', orSoldElsewhere(show, needs));

  site.action(
    '/products/:handle',
    async (visit) => {
      const offer = await offers.get(visit.params.raw('handle'), undefined, visit.audience);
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
        market: visit.audience.market?.id,
        locale: visit.editions.haveOwnAddresses ? visit.view.locale : undefined,
      };
      const { id } = await (
        basketId ? addTo(basketId, line, visit) : shopping.openBasket([line], opener)
      ).catch((error: unknown) => {
        throw markedUnder('fields', error);
      });
      rememberBasket(visit, id);
      return { redirect: '/basket' };
    },
    show,
  );
}
