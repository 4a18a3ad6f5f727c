import { Bundles, bundlesModule } from '@mortise/bundles';
import { MarketPriceEditor } from '@mortise/catalog';
import { marketsModule } from '@mortise/markets';
import { defaultFor, defineModule } from '@mortise/modules';
import { paymentGiftCardModule } from '@mortise/payment-gift-card';
import { Personalisations, personalisationModule } from '@mortise/personalisation';
import {
  PlacePicker,
  StockLocations,
  byPriority,
  stockLocationsModule,
} from '@mortise/stock-locations';
import { ApiRoutes, WebSettings } from '@mortise/web-core';

/** Cards read the web's limit on guesses, and a node has no server to declare it. */
const webSettings = defineModule({ name: 'web-settings', settings: [WebSettings], provides: [] });

/** What the nodes of a history have beside the core. */
export const extras = {
  modules: [
    bundlesModule,
    personalisationModule,
    paymentGiftCardModule,
    webSettings,
    marketsModule,
    stockLocationsModule,
  ],
  defaults: [defaultFor(PlacePicker, byPriority, 'by priority')],
  wanted: {
    ...{ bundles: Bundles, personalisations: Personalisations, apiRoutes: ApiRoutes },
    ...{ marketPrices: MarketPriceEditor, locations: StockLocations },
  },
};
