import type { Catalog } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import {
  Form,
  Grid,
  Pager,
  type AdminScreens,
  type AdminVisit,
  type Answer,
  type GridPage,
  type Input,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Markets } from '../market/markets.js';
import { PERMISSION } from '../permission.js';
import type { PriceLine, PriceLists } from '../prices/price-lists.js';
import { pathTo, pricesPathOf } from './paths.js';
import { editedRowsIn, fingerprintOf, priceColumns } from './price-form.js';

const LINES_WANTED = 50;
/** Few, because a product may have hundreds of variants and each is a row of fields. */
const PRODUCTS_AT_A_TIME = 10;
const MOST_PRODUCTS_SEARCHED = 1000;

interface ScreenNeeds {
  readonly markets: Markets;
  readonly lists: PriceLists;
  readonly catalog: Catalog;
}

export function createPriceScreens({ markets, lists, catalog }: ScreenNeeds): AdminScreens {
  async function pageOf(id: string, query: Input): Promise<GridPage<PriceLine>> {
    if (query.has('product')) {
      const products = await catalog.findProducts([query.text('product')]);
      return { items: await lists.linesOf(id, products), nextCursor: null };
    }
    const items: PriceLine[] = [];
    const search = query.text('q') || undefined;
    let cursor = query.text('cursor') || undefined;
    for (let searched = 0; searched < MOST_PRODUCTS_SEARCHED; searched += PRODUCTS_AT_A_TIME) {
      const page = await catalog.browse({ search, cursor, limit: PRODUCTS_AT_A_TIME });
      const lines = await lists.linesOf(id, page.items);
      items.push(...lines.filter(({ price }) => !query.flag('unsold') || price === null));
      cursor = page.nextCursor ?? undefined;
      if (!cursor || items.length >= LINES_WANTED) break;
    }
    return { items, nextCursor: cursor ?? null };
  }

  async function show({ params, query, view }: AdminVisit): Promise<Answer> {
    const { id, name, currency } = await markets.get(params.raw('id'));
    const page = await pageOf(id, query);
    const { t } = view;
    return {
      title: t('Prices in {market} ({currency})', { market: name, currency }),
      body: (
        <>
          <p class="muted">
            {t(
              'A stated price beats the rule. Empty the field to leave a variant to the rule, if there is one.',
            )}
          </p>
          <Search query={query} />
          <Form action={view.address} hidden={{ currency }}>
            <Grid label="Prices" columns={priceColumns} page={page} />
            <div class="actions">
              {page.items.length > 0 && <button>{t('Save')}</button>}
              {query.has('product') && (
                <a href={`/admin/products/${encodeURIComponent(query.text('product'))}`}>
                  {t('Back to the product')}
                </a>
              )}
              <a href={pathTo(id)}>{t('Back to the market')}</a>
            </div>
          </Form>
          <Pager nextCursor={page.nextCursor} />
        </>
      ),
    };
  }

  async function save({ params, form, view: { t, address } }: AdminVisit): Promise<Answer> {
    const { id, name } = await markets.get(params.raw('id'));
    // Amounts are read in the currency that the form showed, and are refused if the market now has another.
    const rows = editedRowsIn(form, form.text('currency'));
    await lists.change(id, [...rows.keys()], (variantId, { entries }) => {
      const row = rows.get(variantId);
      if (row?.seen === fingerprintOf(entries.get(variantId))) return row.entry;
      const message = t(
        'Someone else has changed this price meanwhile, so nothing was saved. Save again to overwrite their change.',
      );
      throw new MortiseError('conflict', 'edit-conflict', message, {
        fields: { [`price.${variantId}`]: message },
      });
    });
    return {
      redirect: address,
      notice: t('Saved the prices in {market}. Changed: {count}.', {
        market: name,
        count: rows.size,
      }),
    };
  }

  return {
    register(admin) {
      admin.page(pricesPathOf(':id'), PERMISSION, show);
      admin.action(pricesPathOf(':id'), PERMISSION, save, show);
    },
  };
}

/** The grid's own search is a form, and so cannot lie within the form of prices. */
function Search({ query }: { readonly query: Input }, { t }: View): VNode {
  return (
    <form class="toolbar" role="search" aria-label={t('Prices')}>
      <input
        type="search"
        name="q"
        value={query.text('q')}
        aria-label={t('Search')}
        placeholder={t('Search')}
      />
      <select name="unsold" aria-label={t('Status')}>
        <option value="">{t('Every variant')}</option>
        <option value="yes" selected={query.flag('unsold')}>
          {t('Not sold here')}
        </option>
      </select>
      <button class="quiet">{t('Filter')}</button>
    </form>
  );
}
