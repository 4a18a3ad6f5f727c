import { defineModule, scoped, type Module } from '@mortise/modules';
import { TaxCalculator } from '@mortise/pricing';
import { fillSlot, provideTranslations, slots } from '@mortise/web-kit';
import { german } from './german.js';
import { marketsPriceNote } from './note.js';
import { PriceNoteSettings } from './settings.js';

const uses = { settings: scoped(PriceNoteSettings), tax: TaxCalculator };

/** Says under each price whether it includes tax, and that delivery is extra. It is off until chosen. */
export const priceNotesModule: Module = defineModule({
  name: 'price-notes',
  settings: [PriceNoteSettings],
  provides: [
    provideTranslations('de', german),
    fillSlot(slots.priceNote, uses, marketsPriceNote),
    fillSlot(slots.listPriceNote, uses, marketsPriceNote),
  ],
});
