import { DEFAULT_MARKET, isWithin, type Market } from '@mortise/product';
import type { Site } from '@mortise/web-kit';
import { editionsIn, type Editions } from '../markets/editions.js';
import { soldIn } from '../markets/sold-in.js';
import type { StorefrontNeeds } from '../needs.js';
import { categoryPath, productPath } from '../paths.js';
import type { ShopVisit } from '../visit.js';

/** The most that the sitemap protocol allows in one file. */
const PER_FILE = 50_000;
const FRESH_MS = 10 * 60 * 1000;

export function sitemapPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { products, pages, clock } = needs;
  // Listing a market's paths reads the whole catalogue, so the list is kept for a while.
  const kept = new Map<
    string,
    { readonly until: number; readonly paths: Promise<readonly string[]> }
  >();

  async function readPaths(market: Market): Promise<readonly string[]> {
    const parts: (readonly string[])[] = [];
    const filled = new Set<string>();
    for await (const chunk of products.allProducts()) {
      const sold = await soldIn(market, chunk, needs);
      parts.push(sold.map(({ handle }) => productPath(handle)));
      for (const path of sold.flatMap(({ categories }) => categories)) filled.add(path);
    }
    for (const one of pages) parts.push((await one.paths?.()) ?? []);
    const categories = ((await products.categories?.()) ?? []).filter(
      ({ path }) => market.id === DEFAULT_MARKET || [...filled].some((one) => isWithin(one, path)),
    );
    return ['/', '/search', ...categories.map(({ path }) => categoryPath(path)), ...parts.flat()];
  }

  function pathsIn(market: Market): Promise<readonly string[]> {
    const [now, known] = [clock.now().getTime(), kept.get(market.id)];
    if (known && known.until > now) return known.paths;
    const paths = readPaths(market).catch((error: unknown) => {
      kept.delete(market.id);
      throw error;
    });
    kept.set(market.id, { until: now + FRESH_MS, paths });
    return paths;
  }

  /** Every language's addresses, for the markets that are listed under this host. */
  async function addressesAt(editions: Editions): Promise<readonly string[]> {
    if (!editions.haveOwnAddresses) return pathsIn(editions.atHost);
    const home = editions.originFor(editions.atHost);
    const markets = editions.markets.filter((one) => editions.originFor(one) === home);
    const parts: string[][] = [];
    for (const edition of editionsIn(editions, markets)) {
      const prefix = editions.prefixOf(edition);
      parts.push((await pathsIn(edition.market)).map((path) => prefix + path));
    }
    return parts.flat();
  }

  site.page('/sitemap.xml', async ({ editions, reply, query }) => {
    const paths = await addressesAt(editions);
    const part = query.number('part');
    const [root, entry, listed] =
      part === null && paths.length > PER_FILE
        ? [
            'sitemapindex',
            'sitemap',
            Array.from(
              { length: Math.ceil(paths.length / PER_FILE) },
              (_, index) => `/sitemap.xml?part=${index}`,
            ),
          ]
        : ['urlset', 'url', paths.slice((part ?? 0) * PER_FILE, ((part ?? 0) + 1) * PER_FILE)];
    const origin = editions.originFor(editions.atHost) ?? editions.origin;
    const entries = listed
      .map((path) => `<${entry}><loc>${escaped(origin + path)}</loc></${entry}>\n`)
      .join('');
    return reply
      .type('application/xml')
      .send(
        `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</${root}>\n`,
      );
  });

  site.page('/robots.txt', ({ editions, reply }) => {
    const all = editions.haveOwnAddresses ? editionsIn(editions) : [];
    const prefixes = new Set(['', ...all.map((edition) => editions.prefixOf(edition))]);
    const personal = [...prefixes].flatMap((prefix) =>
      ['/account', '/basket', '/checkout', '/sales/'].map((path) => prefix + path),
    );
    const closed = ['/admin', '/api/', ...personal].map((path) => `Disallow: ${path}\n`);
    return reply
      .type('text/plain')
      .send(`User-agent: *\n${closed.join('')}Sitemap: ${editions.origin}/sitemap.xml\n`);
  });
}

function escaped(text: string): string {
  return text.replace(/[&<>'"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
