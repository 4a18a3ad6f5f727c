import type { CatalogFormat } from '../catalog-format.js';
import { localSheet } from './local-sheet.js';
import { magentoSources } from './magento-sources.js';
import { magento } from './magento.js';
import { plainSheet } from './plain-sheet.js';
import { shopifyInventory } from './shopify-inventory.js';
import { shopifyTranslations } from './shopify-translations.js';
import { sheetWithOptions, shopify } from './shopify.js';
import { wooCommerce } from './woocommerce.js';

/** The formats that come with Mortise, in the order that settles a tie. */
export const standardFormats: readonly CatalogFormat[] = [
  shopify,
  shopifyTranslations,
  wooCommerce,
  magento,
  shopifyInventory,
  magentoSources,
  sheetWithOptions,
  localSheet,
  plainSheet,
];
