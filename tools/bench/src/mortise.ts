import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buyer, freePort } from '@mortise/testing';
import { readManifest, workspaceRoot } from '@mortise/workspace';
import { check, clientOf } from './client.js';
import { totalOf, type Basket, type Contender, type Variant } from './contender.js';
import type { Work } from './load.js';
import { PAGE, STOCK, type Product } from './products.js';
import { startNode, type Program } from './program.js';

interface Offer {
  readonly handle: string;
  readonly variants: readonly { id: string; price: number; available: number | null }[];
}

interface Priced {
  readonly id: string;
  readonly totals: { readonly total: number };
}

export interface Mortise extends Contender {
  readonly folder: string;
  /** The headers of an admin's request. */
  readonly asAdmin: Readonly<Record<string, string>>;
  /** The port of the server that `start` starts. */
  readonly port: number;
  /** Starts a server on any port, with its log in `cwd`. */
  serve(cwd: string, port: number, nodeFlags?: readonly string[]): Program;
  /** Points the next start and the next command at another database. */
  use(url: string): void;
  /** Runs a command beside the server, and gives what it printed. */
  command(args: readonly string[], nodeFlags?: readonly string[]): Promise<string>;
  openBasket(
    variants: readonly Variant[],
  ): Promise<Basket & { setQuantity(units: number): Promise<void> }>;
}

export function shopifyCsv(products: readonly Product[]): string {
  const rows = products.map(({ handle, name, description, sku, price }) =>
    [handle, name, description, sku, (price / 100).toFixed(2), 'shopify', STOCK].join(),
  );
  return [
    'Handle,Title,Body (HTML),Variant SKU,Variant Price,Variant Inventory Tracker,Variant Inventory Qty',
    ...rows,
  ].join('\n');
}

/** The built package, installed in `folder`. With no `url` it keeps its data in SQLite. */
export async function installMortise(
  folder: string,
  url?: string,
  more: Readonly<Record<string, string>> = {},
): Promise<Mortise> {
  const [port, commands] = [await freePort(), join(folder, 'commands')];
  for (const path of [commands, join(folder, 'node_modules')]) mkdirSync(path, { recursive: true });
  symlinkSync(workspaceRoot, join(folder, 'node_modules/mortise'));
  copyFileSync(
    new URL('../assets/instant-payment.mjs.template', import.meta.url),
    join(folder, 'instant.mjs'),
  );
  const bin = join(workspaceRoot, readManifest('.').bin?.mortise ?? '');
  const shared = { MORTISE_DATABASE_URL: url ?? join(folder, 'shop.db'), ...more };
  async function command(
    args: readonly string[],
    nodeFlags: readonly string[] = [],
  ): Promise<string> {
    await startNode(commands, [...nodeFlags, bin, ...args], shared).finished();
    return readFileSync(join(commands, 'log'), 'utf8');
  }
  const send = clientOf(port);
  const asAdmin = {
    authorization: `Bearer ${(await command(['api-key', 'create', '--role', 'admin'])).trim()}`,
  };
  const isOfferOf = ({ handle, price }: Product, offer?: Offer): boolean =>
    offer?.handle === handle &&
    offer.variants[0]?.price === price &&
    typeof offer.variants[0].available === 'number';
  const serve: Mortise['serve'] = (cwd, at, nodeFlags = []) =>
    startNode(cwd, [...nodeFlags, bin, 'serve', '--port', String(at)], {
      ...shared,
      MORTISE_RATE_LIMIT: 'off',
      MORTISE_MODULES_ADD: join(folder, 'instant.mjs'),
    });

  return {
    ...{ folder, command, asAdmin, port, serve },
    use: (other) => void (shared.MORTISE_DATABASE_URL = other),
    name: url ? 'Mortise' : 'Mortise on SQLite',
    database: url?.split('/').at(-1),

    start: (): Program => serve(folder, port),

    async importProducts(products) {
      const { body } = await send<{ products: number; errors: unknown[] }>(
        'POST',
        '/api/admin/imports',
        shopifyCsv(products),
        { ...asAdmin, 'content-type': 'text/csv' },
      );
      check(body.products === products.length && body.errors.length === 0, body);
    },

    async survey(products) {
      const variants: Variant[] = [];
      const pages: Work[] = [];
      for (let cursor = ''; variants.length < products.length;) {
        const path = `/api/products?limit=${PAGE}${cursor && `&cursor=${cursor}`}`;
        const wanted = products.slice(variants.length, variants.length + PAGE);
        const show = async (): Promise<{ items: Offer[]; nextCursor: string | null }> => {
          const { body } = await send<Awaited<ReturnType<typeof show>>>('GET', path);
          check(
            wanted.every((one, index) => isOfferOf(one, body.items[index])),
            body,
          );
          return body;
        };
        const { items, nextCursor } = await show();
        variants.push(
          ...wanted.map((one, index) => ({ ...one, id: items[index]?.variants[0]?.id ?? '' })),
        );
        if (wanted.length === PAGE) pages.push(show);
        cursor = nextCursor ?? '';
      }
      return { variants, pages };
    },

    async showProduct(product) {
      const { body } = await send<Offer>('GET', `/api/products/${product.handle}`);
      check(isOfferOf(product, body), body);
    },

    async openBasket(variants) {
      const lines = variants.map(({ id }) => ({ variantId: id, quantity: 1 }));
      const { status, body: basket } = await send<Priced>('POST', '/api/baskets', { lines });
      check(status === 201 && basket.totals.total === totalOf(variants), basket);
      return {
        async pay() {
          const { body } = await send<Priced & { paymentStatus: string }>(
            'POST',
            `/api/baskets/${basket.id}/checkout`,
            { ...buyer, paymentMethod: 'instant' },
          );
          check(body.paymentStatus === 'paid' && body.totals.total === totalOf(variants), body);
          return body.id;
        },
        async setQuantity(quantity) {
          const [first] = variants;
          const { status, body } = await send<Priced>(
            'PUT',
            `/api/baskets/${basket.id}/lines/${first?.id}`,
            { quantity },
          );
          check(
            status === 200 &&
              body.totals.total === totalOf(variants) + (first?.price ?? 0) * (quantity - 1),
            body,
          );
        },
      };
    },

    async setStock({ id }, onHand) {
      const { status, body } = await send('PUT', `/api/admin/stock/${id}`, { onHand }, asAdmin);
      check(status === 200, body);
    },

    async booksOf({ id }, saleIds) {
      const stock = await send<{ committed: number }>(
        'GET',
        `/api/admin/stock/${id}`,
        undefined,
        asAdmin,
      );
      let paid = 0;
      for (const saleId of saleIds)
        paid += (await send<{ paid: number }>('GET', `/api/sales/${saleId}`)).body.paid;
      return { unitsSold: stock.body.committed, paid };
    },

    async settled() {
      const metrics = (): Promise<string> =>
        fetch(`http://127.0.0.1:${port}/api/admin/metrics`, { headers: asAdmin }).then((answer) =>
          answer.text(),
        );
      while (/^mortise_events\{state="pending"\} [1-9]/m.test(await metrics()))
        await setTimeout(250);
    },
  };
}
