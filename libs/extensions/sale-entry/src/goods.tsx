import type { Market } from '@mortise/product';
import type { Offer, OfferedVariant, PricedBasket } from '@mortise/sale';
import { Field, Select, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { EntryNeeds } from './needs.js';

const [MOST_PRODUCTS, MOST_VARIANTS] = [10, 30];

interface Found {
  readonly offer: Offer;
  readonly variant: OfferedVariant;
}

/** A whole SKU finds its variant alone. */
export async function findGoods(
  { offers }: EntryNeeds,
  search: string,
  market: Market | undefined,
  groups?: readonly string[],
): Promise<Found[] | undefined> {
  if (search === '') return undefined;
  const { items } = await offers.list(
    { search: search.slice(0, 200), limit: MOST_PRODUCTS },
    groups,
    { market },
  );
  const found = items.flatMap((offer) => offer.variants.map((variant) => ({ offer, variant })));
  const exact = found.filter(({ variant }) => variant.sku?.toLowerCase() === search.toLowerCase());
  return (exact.length > 0 ? exact : found).slice(0, MOST_VARIANTS);
}

interface GoodsProps {
  readonly basket: PricedBasket | undefined;
  readonly markets: readonly Market[];
  readonly market: Market | undefined;
  readonly search: string;
  readonly found: readonly Found[] | undefined;
}

const joined = (...parts: (string | null | false)[]): string => parts.filter(Boolean).join(' · ');

export function Goods(
  { basket, markets, market, search, found }: GoodsProps,
  { t, money }: View,
): VNode {
  return (
    <section class="panel">
      <h2>{t('Goods')}</h2>
      {markets.length > 1 && (
        <div class="beside">
          <Select
            name="saleMarket"
            label={t('Market')}
            value={market?.id}
            options={markets.map(({ id, name, currency }) => [id, `${name} (${currency})`])}
          />
          <button class="quiet">{t('Change the market')}</button>
        </div>
      )}
      {markets.length > 1 &&
        basket?.withdrawn.map(({ name, variantId }) => (
          <p class="alert">
            {t('{name} is not sold in this market, and will be left out.', {
              name: name ?? variantId,
            })}
          </p>
        ))}
      <div class="units">
        {basket?.lines.map(({ variantId, name, variantName, sku, quantity, unitPrice }) => (
          <div>
            <Field
              name={`quantity.${variantId}`}
              type="count"
              label={joined(name, variantName, sku)}
              value={quantity}
              hint={t('{price} each. 0 removes it.', { price: money(unitPrice) })}
            />
          </div>
        ))}
      </div>
      <div class="beside">
        <Field name="product" label={t('Product name or SKU')} value={search} />
        {/* The Enter key presses the first button of a form, so that one must be harmless. */}
        <button class="quiet">{t('Find')}</button>
      </div>
      {found?.length === 0 && <p class="muted">{t('No published product matches.')}</p>}
      {found?.map(({ offer, variant: { id, optionValues, sku, price, available, backorder } }) => {
        const name = joined(offer.name, optionValues.join(' / '));
        return (
          <p class="beside">
            <span>
              {name}{' '}
              <small class="muted">
                {joined(
                  sku,
                  money(price),
                  available !== null && t('{count} available', { count: available }),
                )}
              </small>
            </span>
            <button
              class="quiet"
              name="add"
              value={id}
              disabled={available === 0 && !backorder}
              aria-label={`${t('Add')}: ${name}`}
            >
              {t('Add')}
            </button>
          </p>
        );
      })}
    </section>
  );
}
