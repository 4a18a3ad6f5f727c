import { Checkout } from '@mortise/checkout';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { Offers, Sales, Shopping } from '@mortise/sale';
import { Routes, WebSettings } from '@mortise/web-kit';
import { StorefrontSettings } from './settings.js';
import { createStorefront } from './storefront.js';

/** Serves the shopper's pages. */
export const storefrontModule: Module = defineModule({
  name: 'storefront',
  settings: [StorefrontSettings],
  provides: [
    provide(Routes, {
      uses: {
        clock: Clock,
        offers: Offers,
        shopping: Shopping,
        sales: Sales,
        checkout: Checkout,
        web: WebSettings,
        settings: StorefrontSettings,
      },
      create: createStorefront,
    }),
  ],
});
