import { money } from '@mortise/money';
import type { Product, ProductRepository, SellableVariant } from '@mortise/product';
import type { Tea } from './teas.js';

/** The bridge: to Mortise, each tea is a product with one variant. */
export function createTeaRepository(teas: readonly Tea[]): ProductRepository {
  const products = teas.map(productOf);
  return {
    findProduct: (handle) => Promise.resolve(products.find((one) => one.handle === handle)),

    findVariants(ids) {
      const found = teas.filter(({ code }) => ids.includes(code));
      return Promise.resolve(new Map(found.map((tea) => [tea.code, variantOf(tea)])));
    },

    listProducts({ search = '', limit, cursor }) {
      const words = search.toLowerCase().split(/\s+/);
      const found = products.filter(({ name }) =>
        words.every((word) => name.toLowerCase().includes(word)),
      );
      const end = Number(cursor ?? 0) + limit;
      const nextCursor = end < found.length ? String(end) : null;
      return Promise.resolve({ items: found.slice(end - limit, end), nextCursor });
    },

    async *allProducts(chunkSize = 500) {
      for (let from = 0; from < products.length; from += chunkSize) {
        yield await Promise.resolve(products.slice(from, from + chunkSize));
      }
    },
  };
}

function variantOf({ code, title, pence }: Tea): SellableVariant {
  return {
    id: code,
    sku: code,
    optionValues: [],
    price: money(pence, 'GBP'),
    specialPrices: [],
    compareAtPrice: null,
    weightGrams: 100,
    requiresShipping: true,
    taxable: true,
    taxClass: 'standard',
    barcode: null,
    imageUrl: null,
    product: { handle: code, name: title, published: true, categories: [], imageUrl: null },
  };
}

function productOf(tea: Tea): Product {
  const variant = variantOf(tea);
  const details = {
    descriptionHtml: '',
    vendor: '',
    type: 'Tea',
    tags: [],
    attributes: {},
    archived: false,
    optionNames: [],
    images: [],
  };
  return { ...variant.product, ...details, variants: [variant] };
}
