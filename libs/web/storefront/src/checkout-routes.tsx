import { parseAddress, parseEmail } from '@mortise/address';
import { originOf, paymentReturnUrls, type Problem } from '@mortise/web-kit';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { numberIn, refusalOf, textIn } from './form.js';
import type { StorefrontNeeds } from './needs.js';
import { CheckoutPage, type CheckoutForm } from './pages/checkout-page.js';
import { sendPage } from './send-page.js';
import { visitOf } from './visit.js';

export function checkoutRoutes(scope: FastifyInstance, needs: StorefrontNeeds): void {
  const { checkout, web } = needs;

  async function show(
    reply: FastifyReply,
    form: CheckoutForm,
    problem?: Problem,
  ): Promise<FastifyReply> {
    const { frame, basket, sale } = await visitOf(reply.request, needs);
    if (sale) return reply.redirect(`/sales/${sale.id}`, 303);
    if (!basket?.lines.length) return reply.redirect('/basket', 303);
    const faults = problem ? fieldFaults(form) : {};
    const error = Object.keys(faults).length > 0 ? 'Check the marked fields.' : problem?.detail;
    const methods = checkout.paymentMethods(basket);
    return sendPage(
      reply.code(problem?.status ?? 200),
      <CheckoutPage {...{ frame, basket, methods, form, faults, error }} />,
    );
  }

  scope.get('/checkout', (_request, reply) => show(reply, formIn({})));

  scope.post('/checkout', async (request, reply) => {
    const form = formIn(request.body);
    const { basket, sale } = await visitOf(request, needs);
    const basketId = basket?.id ?? sale?.basketId;
    if (basketId === undefined) return reply.redirect('/basket', 303);
    try {
      const purchase = await checkout.submit({
        basketId,
        email: form.email,
        shippingAddress: form,
        paymentMethod: form.paymentMethod,
        shippingMethod: form.shippingMethod || undefined,
        expectedTotal: numberIn(request.body, 'expectedTotal'),
        returnUrls: (saleId) => paymentReturnUrls(originOf(request, web), saleId),
      });
      return await reply.redirect(
        purchase.payment?.redirectUrl ?? `/sales/${purchase.sale.id}`,
        303,
      );
    } catch (error) {
      return show(reply, form, refusalOf(error));
    }
  });
}

function formIn(body: unknown): CheckoutForm {
  const text = (name: keyof CheckoutForm): string => textIn(body, name);
  return {
    email: text('email'),
    name: text('name'),
    line1: text('line1'),
    line2: text('line2'),
    city: text('city'),
    region: text('region'),
    postalCode: text('postalCode'),
    country: text('country'),
    shippingMethod: text('shippingMethod'),
    paymentMethod: text('paymentMethod'),
  };
}

/** Checkout stops at the first fault. A form should show them all at once. */
function fieldFaults(form: CheckoutForm): Partial<CheckoutForm> {
  const faults = {};
  for (const parse of [() => parseEmail(form.email), () => parseAddress(form)]) {
    try {
      parse();
    } catch (error) {
      Object.assign(faults, refusalOf(error).fields);
    }
  }
  return faults;
}
