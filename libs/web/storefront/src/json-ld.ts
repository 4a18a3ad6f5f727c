import { toDecimal } from '@mortise/money';
import { variantName } from '@mortise/product';
import type { Offer } from '@mortise/sale';
import { productPath } from './paths.js';

/** A product in schema.org's words, for search engines. */
export function jsonLdOf(offer: Offer, description: string, origin: string): object {
  return {
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: offer.name,
    description,
    image: offer.images.map(({ url }) => URL.parse(url, origin)?.href).filter(Boolean),
    brand: offer.vendor ? { '@type': 'Brand', name: offer.vendor } : undefined,
    offers: offer.variants.map((variant) => ({
      '@type': 'Offer',
      name: variantName(variant) || undefined,
      sku: variant.sku ?? undefined,
      url: origin + productPath(offer.handle),
      price: toDecimal(variant.price),
      priceCurrency: variant.price.currency,
      availability: `https://schema.org/${variant.available !== 0 ? 'InStock' : variant.backorder ? 'BackOrder' : 'OutOfStock'}`,
    })),
  };
}
