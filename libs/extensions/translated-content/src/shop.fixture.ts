import { Catalog, ProductTextEditor, catalogModule } from '@mortise/catalog';
import { asStaff, serveModule, standInHosts } from '@mortise/module-testkit';
import { ProductTexts, productsFor } from '@mortise/product';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { translatedContentModule } from './index.js';

/** A shop with a mug in two colours and a plain jug. */
export async function openShop(options = {}) {
  const shop = await serveModule(translatedContentModule, {
    beside: [catalogModule, web.webKitModule, standInHosts(web)],
    wanted: { catalog: Catalog, texts: ProductTexts, editor: ProductTextEditor },
    ...options,
  });
  await shop.catalog.save([
    {
      handle: 'mug',
      name: 'Mug',
      descriptionHtml: '<p>Holds <b>tea</b>.</p>',
      published: true,
      categories: ['Kitchen > Cups'],
      optionNames: ['Colour'],
      variants: ['Red', 'Blue'].map((colour) => ({
        optionValues: [colour],
        price: { amount: 900, currency: 'USD' },
      })),
    },
    {
      handle: 'jug',
      name: 'Jug',
      published: true,
      variants: [{ optionValues: [], price: { amount: 1500, currency: 'USD' } }],
    },
  ]);
  const seenIn = (locale) =>
    productsFor({ locale }, { products: shop.catalog, productTexts: shop.texts });
  return { ...shop, seenIn, staff: apiAt(shop.address, asStaff('translations.edit')) };
}

export const mapOf = (object) => new Map(Object.entries(object));
