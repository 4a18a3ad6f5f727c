import { defineModule, provide, type Module } from '@mortise/modules';
import { Theme } from '@mortise/storefront';
import { Hero } from './hero.js';

/** Offers the theme `nightfall`. */
export const themeNightfallModule: Module = defineModule({
  name: 'theme-nightfall',
  provides: [
    provide(Theme, {
      create: () => ({
        name: 'nightfall',
        views: () => ({ Hero }),
        styles: { colours: new URL('../assets/colours.css', import.meta.url) },
      }),
    }),
  ],
});
