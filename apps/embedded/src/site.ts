import { MortiseError } from '@mortise/modules';
import { formatMoney } from '@mortise/money';
import escape from 'escape-html';
import express, { type ErrorRequestHandler, type Express, type Request } from 'express';
import type { Commerce } from './commerce.js';

const fields = {
  email: 'E-mail',
  name: 'Name',
  line1: 'Street',
  city: 'Town',
  postalCode: 'Postcode',
};

export function createSite({ offers, shopping, checkout }: Commerce): Express {
  const site = express().use(express.urlencoded());

  site.get('/', async (_request, response) => {
    const { items } = await offers.list({ limit: 100 });
    const forms = items.flatMap(({ name, variants }) =>
      variants.map(
        ({ id, price, available }) => `<form method="post" action="/baskets">
          ${escape(name)}, ${formatMoney(price)}, ${available} left
          <button name="tea" value="${escape(id)}">Buy a tin</button></form>`,
      ),
    );
    response.send(page('Teas', forms.join('')));
  });

  site.post('/baskets', async (request, response) => {
    const lines = [{ variantId: field(request, 'tea'), quantity: 1 }];
    response.redirect(
      303,
      `/baskets/${(await shopping.openBasket(lines, { client: request.ip })).id}`,
    );
  });

  site.get('/baskets/:id', async ({ params }, response) => {
    const { totals } = await shopping.getBasket(params.id);
    const inputs = Object.entries(fields).map(
      ([name, label]) => `<p><label>${label} <input name="${name}" required></label>`,
    );
    const button = `<p><button>Order, and pay ${formatMoney(totals.total)} on delivery</button>`;
    response.send(page('Where to?', `<form method="post">${inputs.join('')}${button}</form>`));
  });

  site.post('/baskets/:id', async (request, response) => {
    const [name, line1, city, postalCode] = ['name', 'line1', 'city', 'postalCode'].map((key) =>
      field(request, key),
    );
    const { sale } = await checkout.submit({
      basketId: request.params.id,
      email: field(request, 'email'),
      shippingAddress: { name, line1, city, postalCode, country: 'GB' },
      paymentMethod: 'on-delivery',
      returnUrls: (id) => ({ returnUrl: `/orders/${id}`, cancelUrl: '/' }),
    });
    response.redirect(303, `/orders/${sale.id}`);
  });

  site.get('/orders/:id', async ({ params }, response) => {
    const { sale } = await checkout.get(params.id);
    const summary = `${sale.lines.map(({ name }) => name).join(', ')} for ${sale.shippingAddress.name}`;
    response.send(page(`Order ${sale.number} is ${sale.state.status}`, escape(summary)));
  });

  return site.use(showRefusal);
}

const showRefusal: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (!MortiseError.is(error)) return next(error);
  response
    .status(error.kind === 'not-found' ? 404 : 400)
    .send(page('Sorry', escape(error.message)));
};

function field({ body }: Request, name: string): string {
  const value: unknown = Reflect.get(Object(body), name);
  return typeof value === 'string' ? value : '';
}

function page(title: string, html: string): string {
  return `<!doctype html><html lang="en"><title>${escape(title)}</title><h1>${escape(title)}</h1>${html}`;
}
