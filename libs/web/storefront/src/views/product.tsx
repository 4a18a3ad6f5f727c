import { variantName } from '@mortise/product';
import type { LineField, Offer, OfferedVariant } from '@mortise/sale';
import { DeclaredField, Field, Form, thumbnailOf, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { productPath, type Link } from '../paths.js';
import { Price, Thumbnail, Trail } from './parts.js';
import { canBuy, stockNote } from './stock-note.js';

/** A product's page. */
export interface ProductProps {
  readonly offer: Offer;
  /** Sanitised HTML. The offer's own `descriptionHtml` is not. */
  readonly safeDescription: string;
  readonly trail: readonly Link[];
  /** By variant id, the units that this shopper's basket holds. */
  readonly held: ReadonlyMap<string, number>;
  /** The id of the variant that was asked for and refused. */
  readonly chosen: string;
  readonly slot: ComponentChildren;
}

export function Product(
  { offer, safeDescription, trail, held, chosen, slot }: ProductProps,
  { t, money }: View,
): VNode {
  const buyable = offer.variants.filter(canBuy);
  const selected = buyable.find(({ id }) => id === chosen) ?? buyable[0];
  const notesOn = (variant: OfferedVariant): VNode => (
    <span class={canBuy(variant) ? 'stock' : 'stock gone'}>
      {stockNote(variant, held.get(variant.id) ?? 0, t)}
      {variant.tiers.map(({ minQuantity, price }) => (
        <span class="muted tier">
          {t('{price} each from {count}', { price: money(price), count: minQuantity })}
        </span>
      ))}
    </span>
  );

  return (
    <>
      <Trail links={trail} />
      <article class="product">
        <Gallery offer={offer} />
        <div>
          {offer.vendor && <p class="muted vendor">{offer.vendor}</p>}
          <h1>{offer.name}</h1>
          <Form action={productPath(offer.handle)}>
            {offer.variants.length === 1 ? (
              offer.variants.map((variant) => (
                <p class="only-variant">
                  <input type="hidden" name="variantId" value={variant.id} />
                  <Price variant={variant} /> <span class="muted">{variantName(variant)}</span>{' '}
                  {notesOn(variant)}
                </p>
              ))
            ) : (
              <fieldset>
                <legend>{offer.optionNames.join(' / ')}</legend>
                <div class="variants">
                  {offer.variants.map((variant) => (
                    <label class="choice">
                      <input
                        type="radio"
                        name="variantId"
                        value={variant.id}
                        checked={variant === selected}
                        disabled={!canBuy(variant)}
                      />
                      <span>
                        {variantName(variant)} {notesOn(variant)}
                      </span>
                      <Price variant={variant} />
                    </label>
                  ))}
                </div>
              </fieldset>
            )}
            {offer.fields?.map((field) => (
              <LineControl field={field} />
            ))}
            <div class="buy">
              <Field name="quantity" type="count" label={t('Quantity')} value={1} required />
              <button disabled={!selected}>{selected ? t('Add to basket') : t('Sold out')}</button>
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

/** A strip that scrolls, with links to each picture, so that it needs no script. */
function Gallery({ offer: { images, name } }: { readonly offer: Offer }, { t }: View): VNode {
  if (images.length === 0) return <Thumbnail />;
  return (
    <div class="gallery">
      <div class="strip" role="group" aria-label={t('Pictures')} tabIndex={0}>
        {images.map(({ url, alt }, index) => (
          <div class="picture" id={`picture-${index + 1}`}>
            <img src={url} alt={alt || name} loading={index === 0 ? 'eager' : 'lazy'} />
          </div>
        ))}
      </div>
      {images.length > 1 && (
        <div class="thumbnails">
          {images.map(({ url }, index) => (
            <a
              class="picture"
              href={`#picture-${index + 1}`}
              aria-label={t('Picture {number}', { number: index + 1 })}
            >
              <img src={thumbnailOf(url)} alt="" loading="lazy" />
            </a>
          ))}
        </div>
      )}
    </div>
  );
}
