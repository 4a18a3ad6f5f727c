import type { LineField, Offer } from '@mortise/sale';
import { DeclaredField, Field, Form, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { productPath, type Link } from '../paths.js';
import { isReduced, shownVariant } from '../variant-choice.js';
import { Gallery } from './gallery.js';
import { Price, Trail } from './parts.js';
import { Picker } from './picker.js';
import { canBuy, stockNote } from './stock-note.js';

/** A product's page. */
export interface ProductProps {
  readonly offer: Offer;
  /** Sanitised HTML. The offer's own `descriptionHtml` is not. */
  readonly safeDescription: string;
  readonly trail: readonly Link[];
  /** By variant id, the units that this shopper's basket holds. */
  readonly held: ReadonlyMap<string, number>;
  /** The id of the variant that the address names, or that was asked for and refused. It may be empty or unknown. */
  readonly chosen: string;
  /** What modules say under the price of the chosen variant, or else of the first that can be bought. */
  readonly priceNote?: ComponentChildren;
  readonly slot: ComponentChildren;
}

/** What is marked `data-follows` depends on the variant. The script replaces those parts, and leaves what was typed. */
export function Product(
  { offer, safeDescription, trail, held, chosen, priceNote, slot }: ProductProps,
  { t, money }: View,
): VNode | null {
  const variant = shownVariant(offer, chosen);
  if (!variant) return null;
  const isBuyable = canBuy(variant);
  return (
    <>
      <Trail links={trail} here={offer.name} />
      <article class="product" data-product>
        <Gallery offer={offer} variant={variant} />
        <div class="particulars">
          {offer.vendor && <p class="eyebrow vendor">{offer.vendor}</p>}
          <h1>{offer.name}</h1>
          <div data-follows="price" aria-live="polite">
            <p class="headline">
              <Price variant={variant} />{' '}
              {isReduced(variant) && <span class="badge reduced">{t('On sale')}</span>}
            </p>
            <div class="price-note">
              {variant.tiers.map(({ minQuantity, price }) => (
                <p>{t('{price} each from {count}', { price: money(price), count: minQuantity })}</p>
              ))}
              {priceNote}
            </div>
          </div>
          <div class="pickers">
            {offer.optionNames.map((_, place) => (
              <Picker offer={offer} shown={variant} place={place} />
            ))}
          </div>
          <Form action={productPath(offer.handle)}>
            {offer.fields?.map((field) => (
              <LineControl field={field} />
            ))}
            <div data-follows="stock" aria-live="polite">
              <input type="hidden" name="variantId" value={variant.id} autocomplete="off" />
              <p class={isBuyable ? 'stock' : 'stock gone'}>
                {stockNote(variant, held.get(variant.id) ?? 0, t)}
              </p>
            </div>
            <div class="buy">
              <Field name="quantity" type="count" label={t('Quantity')} value={1} required />
              <div class="adding" data-follows="button">
                <button disabled={!isBuyable}>
                  {isBuyable ? t('Add to basket') : t('Sold out')}
                </button>
              </div>
            </div>
          </Form>
          <div class="description" dangerouslySetInnerHTML={{ __html: safeDescription }} />
          {slot}
        </div>
      </article>
    </>
  );
}

function LineControl({ field }: { readonly field: LineField }, { t, money }: View): VNode {
  const { price, choices, maxLength } = field;
  // The price is in the label, because a fault takes the hint's place.
  const label = price?.amount
    ? t('{label}: +{price} each', { label: t(field.label), price: money(price) })
    : field.label;
  const hint = choices ? undefined : t('Up to {count} characters.', { count: maxLength });
  return <DeclaredField field={{ ...field, label }} name={`fields.${field.name}`} hint={hint} />;
}
