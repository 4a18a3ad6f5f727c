import type { FastifyInstance, FastifyReply } from 'fastify';
import { numberIn, refusalOf, textIn } from './form.js';
import type { StorefrontNeeds } from './needs.js';
import { BasketPage } from './pages/basket-page.js';
import { sendPage } from './send-page.js';
import { visitOf } from './visit.js';

export function basketRoutes(scope: FastifyInstance, needs: StorefrontNeeds): void {
  async function show(reply: FastifyReply, error?: string): Promise<FastifyReply> {
    const { frame, basket, sale } = await visitOf(reply.request, needs);
    if (sale?.state.status === 'awaiting-payment') return reply.redirect(`/sales/${sale.id}`, 303);
    const now = needs.clock.now();
    return sendPage(reply, <BasketPage frame={frame} basket={basket} now={now} error={error} />);
  }

  scope.get('/basket', (_request, reply) => show(reply));

  scope.post('/basket', async (request, reply) => {
    const { basket } = await visitOf(request, needs);
    const variantId = textIn(request.body, 'variantId');
    const quantity = textIn(request.body, 'remove') ? 0 : numberIn(request.body, 'quantity');
    try {
      if (basket) await needs.shopping.setQuantity(basket.id, { variantId, quantity });
    } catch (error) {
      const { status, detail } = refusalOf(error);
      return show(reply.code(status), detail);
    }
    return reply.redirect('/basket', 303);
  });
}
