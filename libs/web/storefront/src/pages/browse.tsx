import { MortiseError } from '@mortise/modules';
import { productOrders, type Category } from '@mortise/product';
import { productFilterIn, slots, withQuery, type Page, type Site } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import { categoryPath, childrenOf, linksTo, trailTo } from '../paths.js';
import { Chips } from '../views/parts.js';
import type { ShopVisit } from '../visit.js';

const NEW_ON_HOME = 8;

export function browsePages(
  site: Site<ShopVisit>,
  { offers, products, settings }: StorefrontNeeds,
): void {
  const allCategories = async (): Promise<readonly Category[]> =>
    (await products.categories?.()) ?? [];

  async function list(
    visit: ShopVisit,
    category?: Category,
    categories: readonly Category[] = [],
  ): Promise<Page> {
    const {
      request,
      query,
      customer,
      views,
      view: { t },
    } = visit;
    const given = productFilterIn(request.query);
    const [min, max] = [query.money('from') ?? undefined, query.money('to') ?? undefined];
    const ranges = { ...given.ranges, ...((min ?? max) !== undefined && { price: { min, max } }) };
    const filter = { ...given, ranges, category: category?.path };
    const sort = productOrders.find((order) => order === query.text('sort'));
    const page = await offers.list(
      { ...filter, sort, cursor: query.text('cursor'), limit: settings.pageSize },
      customer?.groups,
    );
    const title = filter.search
      ? t('Results for “{search}”', { search: filter.search })
      : (category?.name ?? t('All products'));
    const path = category ? categoryPath(category.path) : '/search';
    return {
      title,
      canonical: filter.search ? undefined : withQuery(path, { cursor: query.text('cursor') }),
      body: (
        <views.ProductList
          title={title}
          path={path}
          query={query}
          trail={trailTo(categories, category?.path).slice(0, -1)}
          categories={linksTo(childrenOf(categories, category?.path))}
          facets={(await products.facetsOf?.(filter)) ?? []}
          cards={page.items.map((offer) => (
            <views.ProductCard offer={offer} />
          ))}
          nextCursor={page.nextCursor}
        />
      ),
    };
  }

  site.page('/', async ({ customer, views, slot, view: { t } }) => {
    const { items } = await offers.list({ sort: 'newest', limit: NEW_ON_HOME }, customer?.groups);
    return {
      title: settings.name,
      description: t(settings.tagline),
      canonical: '/',
      body: (
        <>
          <views.Hero shopName={settings.name} tagline={t(settings.tagline)} offers={items} />
          <h2>{t('New in')}</h2>
          {items.length === 0 && <p class="empty">{t('Nothing is for sale yet.')}</p>}
          <ul class="cards">
            {items.map((offer) => (
              <li>
                <views.ProductCard offer={offer} />
              </li>
            ))}
          </ul>
          {await slot(slots.home, {})}
        </>
      ),
    };
  });

  site.page('/search', (visit) => list(visit));

  site.page('/categories', async ({ view: { t } }) => ({
    title: t('Categories'),
    canonical: '/categories',
    body: (
      <>
        <h1>{t('Categories')}</h1>
        <Chips links={linksTo(childrenOf(await allCategories()))} />
      </>
    ),
  }));

  site.page('/categories/*', async (visit) => {
    const categories = await allCategories();
    const category = categories.find(({ path }) => path === visit.params.text('*'));
    if (!category)
      throw new MortiseError('not-found', 'category-not-found', 'There is no such category.');
    return list(visit, category, categories);
  });
}
