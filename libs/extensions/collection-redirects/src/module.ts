import { MortiseError, defineModule, provide, type Module } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { Pages, withQuery, type Handler } from '@mortise/web-core';
import { destinationOf } from './destination.js';
import { redirectOtherAddresses } from './other-addresses.js';

const sorts = new Map([
  ['price-ascending', 'price'],
  ['price-descending', '-price'],
  ['title-ascending', 'name'],
  ['created-descending', 'newest'],
]);

function createPages({ products }: { readonly products: ProductRepository }): Pages {
  const redirect: Handler = async ({ params, query }) => {
    const destination = await destinationOf(products, params.text('*'), query.text('q'));
    const sort = sorts.get(query.text('sort_by'));
    if (destination && sort)
      return { ...destination, redirect: withQuery(destination.redirect, { sort }) };
    if (destination) return destination;
    throw new MortiseError('not-found', 'category-not-found', 'There is no such category.');
  };
  return {
    givesWay: true,
    register(site) {
      site.page('/collections', redirect);
      site.page('/collections/*', redirect);
      redirectOtherAddresses(site);
    },
  };
}

/** Leads from the addresses of Shopify's collections, cart, sign-in and policies to this shop's pages. */
export const collectionRedirectsModule: Module = defineModule({
  name: 'collection-redirects',
  provides: [provide(Pages, { uses: { products: ProductRepository }, create: createPages })],
});
