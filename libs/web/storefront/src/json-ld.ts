import { toDecimal } from '@mortise/money';
import { variantName } from '@mortise/product';
import type { Offer, OfferedVariant } from '@mortise/sale';
import { gtinOf } from './gtin.js';
import { productPath, variantPath } from './paths.js';

/** Each variant adds about 400 bytes to the page. One beyond these is described at its own address. */
const MOST_VARIANTS = 250;

/** The options that schema.org has a word for. */
const properties = Object.entries({
  color: /^(colou?r|farbe|couleur)$/i,
  size: /^(size|größe|grösse|taille)$/i,
  material: /^(material|matière)$/i,
  pattern: /^(pattern|muster|motif)$/i,
});

/** A product in schema.org's words, for search engines. One with several variants is a group. `home` is what the addresses of pages begin with. */
export function jsonLdOf(offer: Offer, shownId: string, description: string, home: string): object {
  const { handle, name, variants } = offer;
  const absolute = (url: string): string | undefined =>
    URL.parse(url, URL.parse('/', home)?.href)?.href;
  const image = offer.images.map(({ url }) => absolute(url)).filter(Boolean);
  const url = home + productPath(handle);
  const common = {
    '@context': 'https://schema.org',
    name,
    description,
    url,
    image,
    brand: offer.vendor ? { '@type': 'Brand', name: offer.vendor } : undefined,
  };
  const [only] = variants;
  if (only && variants.length === 1)
    return { ...common, '@type': 'Product', ...codesOf(only), offers: [termsOf(only, url)] };

  const varying = offer.optionNames.flatMap((option, place) =>
    properties.filter(([, names]) => names.test(option)).map(([key]) => ({ key, place })),
  );
  return {
    ...common,
    '@type': 'ProductGroup',
    productGroupID: handle,
    variesBy:
      varying.length > 0 ? varying.map(({ key }) => `https://schema.org/${key}`) : undefined,
    hasVariant: variants
      .filter(({ id }, index) => index < MOST_VARIANTS || id === shownId)
      .map((variant) => {
        const own = home + variantPath(handle, variant.id);
        return {
          '@type': 'Product',
          name: `${name}, ${variantName(variant)}`,
          url: own,
          image: variant.imageUrl ? absolute(variant.imageUrl) : image[0],
          ...codesOf(variant),
          ...Object.fromEntries(
            varying.map(({ key, place }) => [key, variant.optionValues[place]]),
          ),
          offers: termsOf(variant, own),
        };
      }),
  };
}

function codesOf({ sku, barcode }: OfferedVariant): object {
  return { sku: sku ?? undefined, gtin: gtinOf(barcode) };
}

function termsOf({ sku, price, available, backorder }: OfferedVariant, url: string): object {
  return {
    '@type': 'Offer',
    sku: sku ?? undefined,
    url,
    price: toDecimal(price),
    priceCurrency: price.currency,
    availability: `https://schema.org/${available !== 0 ? 'InStock' : backorder ? 'BackOrder' : 'OutOfStock'}`,
  };
}
