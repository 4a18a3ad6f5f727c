import type { Category, ProductRepository } from '@mortise/product';
import { slots, type Site } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import { categoryPath, childrenOf } from '../paths.js';
import { Icon } from '../views/icon.js';
import { Thumbnail } from '../views/parts.js';
import type { ShopVisit } from '../visit.js';
import { cardsOf } from './cards.js';

const [NEW_ON_HOME, CATEGORIES_ON_HOME] = [8, 6];

export function homePage(site: Site<ShopVisit>, { offers, linkedCategories }: BrowsingNeeds): void {
  /** Each is shown by its first product's picture, and one with no products is left out. */
  async function tilesOf(
    categories: readonly Category[],
    products: ProductRepository,
  ): Promise<(Category & { url: string | undefined })[]> {
    const tiles = await Promise.all(
      categories.map(async (category) => {
        const { items } = await products.listProducts({ category: category.path, limit: 1 });
        return items.map(({ images }) => ({ ...category, url: images[0]?.url }));
      }),
    );
    return tiles.flat();
  }

  site.page('/', async (visit) => {
    const { customer, views, slot, view, audience, products } = visit;
    const { settings } = visit.look;
    const { t } = view;
    const top = childrenOf(await linkedCategories(visit, ''));
    const [{ items }, tiles] = await Promise.all([
      offers.list({ sort: 'newest', limit: NEW_ON_HOME }, customer?.groups, audience),
      tilesOf(top.slice(0, CATEGORIES_ON_HOME), products),
    ]);
    return {
      title: settings.name,
      description: t(settings.tagline),
      canonical: '/',
      body: (
        <>
          <views.Hero
            shopName={settings.name}
            tagline={t(settings.tagline)}
            banner={settings.banner}
            offers={items}
          />
          <div class="section-head">
            <h2>{t('New in')}</h2>
            {items.length > 0 && (
              <a class="with-icon" href="/search?sort=newest">
                {t('See all products')}
                <Icon name="arrow" />
              </a>
            )}
          </div>
          {items.length === 0 && <p class="empty">{t('Nothing is for sale yet.')}</p>}
          <ul class="cards">
            {(await cardsOf(items, visit)).map((card) => (
              <li>{card}</li>
            ))}
          </ul>
          {tiles.length > 1 && (
            <>
              <div class="section-head">
                <h2>{t('Shop by category')}</h2>
                {top.length > CATEGORIES_ON_HOME && (
                  <a class="with-icon" href="/categories">
                    {t('See all categories')}
                    <Icon name="arrow" />
                  </a>
                )}
              </div>
              <ul class="tiles">
                {tiles.map(({ path, name, url }) => (
                  <li>
                    <a href={categoryPath(path)}>
                      <Thumbnail url={url} />
                      <span>{name}</span>
                      <Icon name="arrow" />
                    </a>
                  </li>
                ))}
              </ul>
            </>
          )}
          {await slot(slots.home, {})}
        </>
      ),
    };
  });
}
