import { DEFAULT_MARKET, variantName, type Product } from '@mortise/product';
import { withQuery, type Staff, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Markets } from '../market/markets.js';
import { PERMISSION } from '../permission.js';
import type { PriceLists } from '../prices/price-lists.js';
import { pricesPathOf } from './paths.js';
import { priceText } from './price-form.js';

/** A product's prices in the other markets, for its screen in the admin. */
export async function productPrices(
  { markets, lists }: { readonly markets: Markets; readonly lists: PriceLists },
  { staff, product }: { readonly staff: Staff; readonly product: Product },
  view: View,
): Promise<VNode | null> {
  const others = (await markets.list()).filter(({ id }) => id !== DEFAULT_MARKET);
  if (others.length === 0) return null;
  const lines = await Promise.all(others.map(({ id }) => lists.linesOf(id, [product])));
  const title = view.t('Prices by market');
  return (
    <section>
      <h2>{title}</h2>
      <div class="scroll" role="region" aria-label={title} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{view.t('Product')}</th>
              {others.map(({ name }) => (
                <th scope="col" class="numeric">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {product.variants.map((variant, row) => (
              <tr>
                <td>{variantName(variant) || product.name}</td>
                {lines.map((inMarket) => (
                  <td class="numeric">{inMarket[row] && priceText(inMarket[row], view)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {staff.can(PERMISSION) && (
        <p class="actions">
          {others.map(({ id, name }) => (
            <a href={withQuery(pricesPathOf(id), { product: product.handle })}>
              {view.t('Change the prices in {market}', { market: name })}
            </a>
          ))}
        </p>
      )}
    </section>
  );
}
