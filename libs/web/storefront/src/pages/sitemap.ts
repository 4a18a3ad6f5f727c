import { originOf, type Site } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { categoryPath, productPath } from '../paths.js';

/** The most that the sitemap protocol allows in one file. */
const PER_FILE = 50_000;
const FRESH_MS = 10 * 60 * 1000;

export function sitemapPages(site: Site, { products, pages, clock, web }: StorefrontNeeds): void {
  // Listing the paths reads the whole catalogue, so the list is kept for a while.
  let kept: { readonly until: number; readonly paths: Promise<readonly string[]> } | undefined;

  async function allPaths(): Promise<readonly string[]> {
    const parts: (readonly string[])[] = [
      ['/', '/search'],
      ((await products.categories?.()) ?? []).map(({ path }) => categoryPath(path)),
    ];
    for await (const chunk of products.allProducts())
      parts.push(
        chunk
          .filter(({ published, archived }) => published && !archived)
          .map(({ handle }) => productPath(handle)),
      );
    for (const one of pages) parts.push((await one.paths?.()) ?? []);
    return parts.flat();
  }

  site.page('/sitemap.xml', async ({ request, reply, query }) => {
    const now = clock.now().getTime();
    if (!kept || kept.until <= now) kept = { until: now + FRESH_MS, paths: allPaths() };
    const paths = await kept.paths.catch((error: unknown) => {
      kept = undefined;
      throw error;
    });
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
    const origin = originOf(request, web);
    const entries = listed
      .map((path) => `<${entry}><loc>${escaped(origin + path)}</loc></${entry}>\n`)
      .join('');
    return reply
      .type('application/xml')
      .send(
        `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</${root}>\n`,
      );
  });

  site.page('/robots.txt', ({ request, reply }) => {
    const closed = ['/admin', '/api/', '/account', '/basket', '/checkout', '/sales/'].map(
      (path) => `Disallow: ${path}\n`,
    );
    return reply
      .type('text/plain')
      .send(`User-agent: *\n${closed.join('')}Sitemap: ${originOf(request, web)}/sitemap.xml\n`);
  });
}

function escaped(text: string): string {
  return text.replace(/[&<>'"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
