import { formatMoney } from '@mortise/money';
import { variantName } from '@mortise/product';
import type { Offer, OfferedVariant, PricedBasket } from '@mortise/sale';
import type { VNode } from 'preact';
import { sanitised } from '../description.js';
import { Alert, Layout, Picture, productPath, type Frame } from './layout.js';
import { canBuy, stockNote } from './stock-note.js';

interface ProductPageProps {
  readonly frame: Frame;
  readonly offer: Offer;
  readonly basket: PricedBasket | undefined;
  readonly chosen?: string;
  readonly error?: string;
}

export function ProductPage({ frame, offer, basket, chosen, error }: ProductPageProps): VNode {
  const buyable = offer.variants.filter(canBuy);
  const selected = buyable.find(({ id }) => id === chosen) ?? buyable[0];
  const [first, ...others] = offer.images;
  const noteOn = (variant: OfferedVariant): string =>
    stockNote(
      variant,
      basket?.lines.find((line) => line.held && line.variantId === variant.id)?.quantity ?? 0,
    );

  return (
    <Layout frame={frame} title={offer.name}>
      <article class="product">
        <div class="gallery">
          <Picture {...first} />
          {others.map((image) => (
            <Picture {...image} />
          ))}
        </div>
        <div>
          {offer.vendor && <p class="muted">{offer.vendor}</p>}
          <h1>{offer.name}</h1>
          <Alert message={error} />
          <form method="post" action={productPath(offer.handle)}>
            {offer.optionNames.length === 0 ? (
              offer.variants.map((variant) => (
                <p class="only-variant">
                  <input type="hidden" name="variantId" value={variant.id} />
                  <Price variant={variant} /> <span class="stock">{noteOn(variant)}</span>
                </p>
              ))
            ) : (
              <fieldset>
                <legend>{offer.optionNames.join(' / ')}</legend>
                {offer.variants.map((variant) => (
                  <label class="choice">
                    <input
                      type="radio"
                      name="variantId"
                      value={variant.id}
                      checked={variant === selected}
                      disabled={!canBuy(variant)}
                    />
                    <span>{variantName(variant)}</span>
                    <span class="stock">{noteOn(variant)}</span>
                    <Price variant={variant} />
                  </label>
                ))}
              </fieldset>
            )}
            <div class="actions">
              <label>
                Quantity
                <input type="number" name="quantity" value="1" min="1" required />
              </label>
              <button disabled={!selected}>Add to basket</button>
            </div>
          </form>
          <div
            class="description"
            dangerouslySetInnerHTML={{ __html: sanitised(offer.descriptionHtml) }}
          />
        </div>
      </article>
    </Layout>
  );
}

function Price({
  variant: { price, compareAtPrice },
}: {
  readonly variant: OfferedVariant;
}): VNode {
  return (
    <span class="price">
      {compareAtPrice && compareAtPrice.amount > price.amount && (
        <s>{formatMoney(compareAtPrice)}</s>
      )}{' '}
      {formatMoney(price)}
    </span>
  );
}
