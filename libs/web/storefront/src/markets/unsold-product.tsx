import { MortiseError } from '@mortise/modules';
import type { Handler } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { productPath } from '../paths.js';
import { SoldElsewhere } from '../views/markets.js';
import type { ShopVisit } from '../visit.js';
import { marketsSelling } from './sold-in.js';

/** Lets `show` answer. If the product is missing only from this market, the shopper is told who sells it. */
export function orSoldElsewhere(
  show: Handler<ShopVisit>,
  needs: StorefrontNeeds,
): Handler<ShopVisit> {
  return async (visit) => {
    try {
      return await show(visit);
    } catch (error) {
      if (!MortiseError.is(error) || error.code !== 'product-not-found') throw error;
      const { params, editions, products, reply, view } = visit;
      const selling = (await marketsSelling(params.raw('handle'), editions.markets, needs)) ?? [];
      const product = selling.length > 0 && (await products.findProduct(params.raw('handle')));
      if (!product) throw error;
      const title = view.t('{name} is not sold here.', { name: product.name });
      const markets = editions.markets.filter(({ id }) => selling.includes(id));
      reply.code(404);
      return {
        title,
        body: <SoldElsewhere title={title} path={productPath(product.handle)} markets={markets} />,
      };
    }
  };
}
