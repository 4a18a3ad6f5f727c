import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buyer, freePort } from '@mortise/testing';
import { check, clientOf, type Answer, type Send } from '../client.js';
import { installMortise } from '../mortise.js';
import { PAGE, STOCK } from '../products.js';
import type { Program } from '../program.js';
import { csvOf, type Listing } from './catalogue.js';
import { SoldOut, type Entrant, type Premises } from './entrant.js';
import type { Question } from './questions.js';
import { RULES } from './rules.js';

const SETTINGS = {
  MORTISE_TAX_HOME_COUNTRY: 'US',
  MORTISE_SELLER_NAME: 'Example Outfitters',
  MORTISE_SELLER_LINE1: '2 Example Street',
  MORTISE_SELLER_POSTAL_CODE: '12345',
  MORTISE_SELLER_CITY: 'Exampleton',
  MORTISE_SELLER_COUNTRY: 'US',
  MORTISE_SELLER_TAX_ID: '12-3456789',
};

interface Offer {
  readonly handle: string;
  readonly name: string;
  readonly descriptionHtml: string;
  readonly variants: readonly { id: string; sku: string; price: number; available: number }[];
}

/** A basket, a sale or a refusal. */
interface Outcome {
  readonly id?: string;
  readonly code?: string;
  readonly paymentStatus?: string;
  readonly totals: { readonly total: number };
}

/** Mortise, which can also run as several processes. */
export interface MortiseEntrant extends Entrant {
  /** Another server of the same shop, which `restart` starts. */
  sibling(): Promise<Entrant>;
}

/** The built package, stocked through its API. */
export async function openMortise({
  folder,
  url,
  mailFolder,
  catalogue,
}: Premises): Promise<MortiseEntrant> {
  const shop = await installMortise(folder, url, { ...SETTINGS, MORTISE_MAIL_FOLDER: mailFolder });
  const [send, ids] = [clientOf(shop.port), new Map<string, string>()];
  async function admin<Body>(
    method: Parameters<Send>[0],
    path: string,
    body?: object,
  ): Promise<Body> {
    const answer = await send<Body>(method, `/api/admin${path}`, body, shop.asAdmin);
    check(answer.status < 300, answer.body);
    return answer.body;
  }

  function serverAt(port: number): Entrant {
    const [ask, cwd] = [clientOf(port), join(folder, String(port))];
    mkdirSync(cwd);
    let server: Program | undefined;
    async function get<Body>(path: string): Promise<Body> {
      const { status, body } = await ask<Body>('GET', path);
      check(status === 200, body);
      return body;
    }
    /** A shopper who is told to come back does so, for up to a minute. */
    async function post(path: string, body: object, onBusy?: () => void): Promise<Outcome> {
      let answer: Answer<Outcome> = await ask('POST', path, body);
      for (let waited = 0; onBusy && answer.status === 503 && waited < 60;) {
        onBusy();
        const seconds = Number(answer.headers['retry-after']) || 1;
        waited += await setTimeout(seconds * 1000, seconds);
        answer = await ask('POST', path, body);
      }
      if (answer.body.code === 'insufficient-stock') throw new SoldOut('Sold out.');
      check(answer.status < 300, answer.body);
      return answer.body;
    }
    return {
      name: 'Mortise',
      mailHas: ['application/pdf'],
      async restart(database, nodeFlags) {
        await server?.stop();
        shop.use(database);
        server = shop.serve(cwd, port, nodeFlags);
        await server.until(() => get('/health'));
        return server;
      },
      async lookUp(handle) {
        const { name, descriptionHtml, variants } = await get<Offer>(`/api/products/${handle}`);
        return {
          name,
          description: descriptionHtml,
          variants: variants.map(({ sku, price, available }) => ({
            sku,
            price,
            isInStock: available > 0,
          })),
        };
      },
      async find(question) {
        const { items } = await get<{ items: Offer[] }>(`/api/products?${queryOf(question)}`);
        return items.map(({ handle, variants }) => ({
          handle,
          price: Math.min(...variants.map(({ price }) => price)),
        }));
      },
      pages: {
        product: (handle) => get(`/products/${handle}`),
        list: ({ text = '', category }) =>
          get(category ? `/categories/${category}` : `/search?q=${encodeURIComponent(text)}`),
      },
      async buy(articles, onBusy) {
        const lines = articles.map(({ sku }) => ({ variantId: ids.get(sku), quantity: 1 }));
        const { id } = await post('/api/baskets', { lines }, onBusy);
        const details = {
          ...buyer,
          email: `shopper-${++shoppers}@example.com`,
          paymentMethod: 'instant',
        };
        const sale = await post(`/api/baskets/${id}/checkout`, details, onBusy);
        check(sale.paymentStatus === 'paid', sale);
        return sale.totals.total;
      },
      setStock: ({ sku }, onHand) => admin('PUT', `/stock/${ids.get(sku)}`, { onHand }),
      unitsSold: async ({ sku }) =>
        (await admin<{ committed: number }>('GET', `/stock/${ids.get(sku)}`)).committed,
    };
  }

  let shoppers = 0;
  const first = serverAt(shop.port);
  await first.restart(url);
  await admin('POST', '/tax-rates', { country: 'US', percent: RULES.taxPercent, name: 'Tax' });
  await admin('POST', '/shipping-rates', { label: 'Ground', zone: ['US'], price: RULES.shipping });
  const { percentOff, minSpend } = RULES;
  await admin('POST', '/coupons', { code: null, label: 'Offer', percentOff, minSpend });
  for (let from = 0; from < catalogue.length; from += 1000) {
    const batch = catalogue.slice(from, from + 1000);
    const headers = { ...shop.asAdmin, 'content-type': 'text/csv' };
    const { body } = await send<{ products: number }>(
      'POST',
      '/api/admin/imports',
      shopifyCsv(batch),
      headers,
    );
    check(body.products === batch.length, body);
  }
  for (let cursor: string | null = ''; cursor !== null;) {
    const path: string = `/api/products?limit=100${cursor && `&cursor=${cursor}`}`;
    const { body } = await send<{ items: Offer[]; nextCursor: string | null }>('GET', path);
    for (const { sku, id } of body.items.flatMap(({ variants }) => variants)) ids.set(sku, id);
    cursor = body.nextCursor;
  }
  return { ...first, sibling: async () => serverAt(await freePort()) };
}

function queryOf({ text, category, brands = [], colours = [], isByPrice }: Question): string {
  const query = new URLSearchParams({
    limit: String(PAGE),
    ...(text && { q: text }),
    ...(category && { category }),
    ...(isByPrice && { sort: 'price' }),
  });
  for (const brand of brands) query.append('f.vendor', brand);
  for (const colour of colours) query.append('f.option.Colour', colour);
  return query.toString();
}

function shopifyCsv(listings: readonly Listing[]): string {
  return csvOf(
    'Handle,Title,Body (HTML),Vendor,Product Category,Attribute: material (text),Option1 Name,Option2 Name,Option1 Value,Option2 Value,Variant SKU,Variant Price,Variant Inventory Tracker,Variant Inventory Qty',
    listings.flatMap(({ handle, name, description, brand, category, material, variants }) => {
      const product = [name, description, brand, category.join(' > '), material, 'Size', 'Colour'];
      return variants.map(({ size, colour, sku, price }, row) => [
        handle,
        ...product.map((cell) => (row === 0 ? cell : '')),
        ...[size, colour, sku, (price / 100).toFixed(2), 'shopify', STOCK],
      ]);
    }),
  );
}
