import { clientOf } from '@mortise/web-kit';
import type { FastifyInstance } from 'fastify';
import { numberIn, refusalOf, textIn } from './form.js';
import type { StorefrontNeeds } from './needs.js';
import { ListPage } from './pages/list-page.js';
import { ProductPage } from './pages/product-page.js';
import { sendPage } from './send-page.js';
import { rememberBasket, visitOf } from './visit.js';

export function productRoutes(scope: FastifyInstance, needs: StorefrontNeeds): void {
  const { offers, shopping, settings, web } = needs;

  scope.get('/', async (request, reply) => {
    const search = textIn(request.query, 'q').slice(0, 200).trim();
    const cursor = textIn(request.query, 'cursor');
    const page = await offers.list({ search, cursor, limit: settings.pageSize });
    const { frame } = await visitOf(request, needs);
    return sendPage(reply, <ListPage frame={frame} page={page} search={search} />);
  });

  scope.get('/products/:handle', async (request, reply) => {
    const offer = await offers.get(textIn(request.params, 'handle'));
    const { frame, basket } = await visitOf(request, needs);
    return sendPage(reply, <ProductPage frame={frame} offer={offer} basket={basket} />);
  });

  scope.post('/products/:handle', async (request, reply) => {
    const { frame, basket } = await visitOf(request, needs);
    const line = {
      variantId: textIn(request.body, 'variantId'),
      quantity: numberIn(request.body, 'quantity'),
    };
    try {
      const { id } = basket
        ? await shopping.addUnits(basket.id, line)
        : await shopping.openBasket([line], { client: clientOf(request, web) });
      rememberBasket(reply, id, needs);
    } catch (error) {
      const { status, detail } = refusalOf(error);
      const offer = await offers.get(textIn(request.params, 'handle'));
      return sendPage(
        reply.code(status),
        <ProductPage
          frame={frame}
          offer={offer}
          basket={basket}
          chosen={line.variantId}
          error={detail}
        />,
      );
    }
    return reply.redirect('/basket', 303);
  });
}
