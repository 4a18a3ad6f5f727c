import { MortiseError } from '@mortise/modules';
import type { Theme, Views } from './theme.js';
import { Basket } from './views/basket.js';
import { Checkout } from './views/checkout.js';
import { Hero } from './views/hero.js';
import { Layout } from './views/layout.js';
import { ProductCard } from './views/product-card.js';
import { ProductList } from './views/product-list.js';
import { Product } from './views/product.js';
import { Sale } from './views/sale.js';

const views = { Layout, Hero, ProductCard, ProductList, Product, Basket, Checkout, Sale };
/** Every theme gets these, and its own sheets come after them, so that a new part is never left unstyled. */
const common = [
  new URL('../assets/base.css', import.meta.url),
  new URL('../assets/frame-parts.css', import.meta.url),
  new URL('../assets/list-parts.css', import.meta.url),
  new URL('../assets/product-parts.css', import.meta.url),
  new URL('../assets/checkout.css', import.meta.url),
];
const styles = {
  colours: new URL('../assets/colours.css', import.meta.url),
  layout: new URL('../assets/layout.css', import.meta.url),
};

/** The named theme's views and sheets, with the defaults for those that it leaves out. */
export function lookOf(name: string, themes: readonly Theme[]): { views: Views; sheets: URL[] } {
  const theme = themes.find((one) => one.name === name);
  if (name !== '' && !theme) {
    const known = themes.map((one) => one.name).join(', ') || 'none';
    throw new MortiseError(
      'setup',
      'invalid-setting',
      `storefront.theme is "${name}", which no module provides. There are: ${known}.`,
    );
  }
  return {
    views: { ...views, ...theme?.views?.(views) },
    sheets: [...common, ...Object.values({ ...styles, ...theme?.styles })],
  };
}

/** What `storefront.theme` may be, each with its label. */
export function themeChoices(themes: readonly Theme[]): Record<string, string> {
  const named = themes.map(
    ({ name }) => [name, name.charAt(0).toUpperCase() + name.slice(1)] as const,
  );
  return { '': 'Standard', ...Object.fromEntries(named) };
}
