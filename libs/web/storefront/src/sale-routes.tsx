import type { FastifyInstance } from 'fastify';
import { textIn } from './form.js';
import type { StorefrontNeeds } from './needs.js';
import { SalePage } from './pages/sale-page.js';
import { sendPage } from './send-page.js';
import { visitOf } from './visit.js';

export function saleRoutes(scope: FastifyInstance, needs: StorefrontNeeds): void {
  const { checkout } = needs;

  scope.get('/sales/:id', async (request, reply) => {
    const purchase = await checkout.get(textIn(request.params, 'id'));
    const { frame } = await visitOf(request, needs);
    return sendPage(reply, <SalePage frame={frame} {...purchase} />);
  });

  // A provider's page sends the shopper back with a GET, so these two must act on one.
  scope.get('/sales/:id/return', { exposeHeadRoute: false }, async ({ params }, reply) => {
    const { sale } = await checkout.refresh(textIn(params, 'id'));
    return reply.redirect(`/sales/${sale.id}`, 303);
  });

  scope.route({
    method: ['GET', 'POST'],
    url: '/sales/:id/give-up',
    exposeHeadRoute: false,
    async handler({ params }, reply) {
      const { sale } = await checkout.abandon(textIn(params, 'id'));
      return reply.redirect(`/sales/${sale.id}`, 303);
    },
  });
}
