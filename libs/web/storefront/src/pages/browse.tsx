import { MortiseError } from '@mortise/modules';
import { productOrders, type Category, type Facet, type ProductFilter } from '@mortise/product';
import { productFilterIn, withQuery, type Page, type Site } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import { categoriesFor, treeOf } from '../categories.js';
import { categoryPath, childrenOf, linksTo, trailTo } from '../paths.js';
import { CategoryTree } from '../views/category-tree.js';
import type { ShopVisit } from '../visit.js';
import { cardsOf } from './cards.js';

export function browsePages(
  site: Site<ShopVisit>,
  { offers, linkedCategories }: BrowsingNeeds,
): void {
  async function filterOf(
    { request, query, audience }: ShopVisit,
    category?: string,
  ): Promise<ProductFilter> {
    const given = productFilterIn(request.query);
    const [min, max] = [query.money('from') ?? undefined, query.money('to') ?? undefined];
    const ranges = { ...given.ranges, ...((min ?? max) !== undefined && { price: { min, max } }) };
    // A facet's counts reach beyond what was chosen in it, so stock is read for what matches without the facets.
    const except =
      query.text('stock') === 'in'
        ? await offers.soldOut?.({ search: given.search, category, ranges }, audience)
        : undefined;
    return { ...given, ranges, category, except };
  }

  async function list(visit: ShopVisit, category?: Category): Promise<Page> {
    const { query, customer, views, view, audience, products } = visit;
    const { settings } = visit.look;
    const { t } = view;
    const filter = await filterOf(visit, category?.path);
    const sort = productOrders.find((order) => order === query.text('sort'));
    // Asked together, these share the catalogue's one check that what it remembers is still true.
    const [page, facets = [], count, all, linked] = await Promise.all([
      offers.list(
        { ...filter, sort, cursor: query.text('cursor'), limit: settings.pageSize },
        customer?.groups,
        audience,
      ),
      products.facetsOf?.(filter),
      products.countOf?.(filter),
      categoriesFor(visit),
      linkedCategories(visit, category?.path ?? ''),
    ]);
    const title = filter.search
      ? t('Results for “{search}”', { search: filter.search })
      : (category?.name ?? soleGroupOf(filter, facets) ?? t('All products'));
    const path = category ? categoryPath(category.path) : '/search';
    return {
      title,
      canonical: filter.search ? undefined : withQuery(path, { cursor: query.text('cursor') }),
      body: (
        <views.ProductList
          title={title}
          path={path}
          query={query}
          trail={category ? trailTo(all, category.path).slice(0, -1) : []}
          categories={category ? linksTo(childrenOf(linked, category.path)) : []}
          tree={filter.search ? [] : treeOf(linked, category?.path ?? '')}
          facets={facets}
          canFilterByStock={offers.soldOut !== undefined}
          count={count}
          cards={await cardsOf(page.items, visit)}
          nextCursor={page.nextCursor}
        />
      ),
    };
  }

  site.page('/search', (visit) => list(visit));

  site.page('/categories', async (visit) => ({
    title: visit.view.t('Categories'),
    canonical: '/categories',
    body: (
      <>
        <h1>{visit.view.t('Categories')}</h1>
        <div class="directory">
          <CategoryTree branches={treeOf(await linkedCategories(visit))} />
        </div>
      </>
    ),
  }));

  site.page('/categories/*', async (visit) => {
    const category = (await categoriesFor(visit)).find(
      ({ path }) => path === visit.params.text('*'),
    );
    if (!category)
      throw new MortiseError('not-found', 'category-not-found', 'There is no such category.');
    return list(visit, category);
  });
}

/** The one brand, type or tag that a list is narrowed to. Words that no product has are never a heading. */
function soleGroupOf(
  { facets: chosen = {} }: ProductFilter,
  facets: readonly Facet[],
): string | undefined {
  const [group, ...others] = facets
    .filter(({ name }) => ['vendor', 'type', 'tag'].includes(name))
    .flatMap(({ name, values }) => values.filter(({ value }) => chosen[name]?.includes(value)));
  return group && group.count > 0 && others.length === 0 ? (group.label ?? group.value) : undefined;
}
