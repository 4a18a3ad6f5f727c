import { MortiseError, defineModule, provide, type Module } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { Pages, type Handler } from '@mortise/web-core';
import { destinationOf } from './destination.js';

function createPages({ products }: { readonly products: ProductRepository }): Pages {
  const redirect: Handler = async ({ params, query }) => {
    const destination = await destinationOf(products, params.text('*'), query.text('q'));
    if (destination) return destination;
    throw new MortiseError('not-found', 'category-not-found', 'There is no such category.');
  };
  return {
    register(site) {
      site.page('/collections', redirect);
      site.page('/collections/*', redirect);
    },
  };
}

/** Leads from the addresses of Shopify's collections to this shop's pages. */
export const collectionRedirectsModule: Module = defineModule({
  name: 'collection-redirects',
  provides: [provide(Pages, { uses: { products: ProductRepository }, create: createPages })],
});
