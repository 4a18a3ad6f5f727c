import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface PriceNoteSettings {
  readonly about: 'off' | 'tax' | 'delivery' | 'both';
  readonly deliveryPage: string;
}

const section = 'Prices and tax';

export const PriceNoteSettings: Settings<PriceNoteSettings> = defineSettings<PriceNoteSettings>(
  'priceNotes',
  {
    about: setting.choice({
      scoped: true,
      of: ['off', 'tax', 'delivery', 'both'],
      default: 'off',
      description: 'What the note under a price speaks of.',
      editable: {
        section,
        label: 'Note under prices',
        hint: 'Such as "incl. tax, plus delivery".',
        choices: {
          off: 'No note',
          both: 'Tax and delivery',
          tax: 'Tax only',
          delivery: 'Delivery only',
        },
      },
    }),
    deliveryPage: {
      scoped: true,
      default: '',
      description: 'The page on delivery costs, to which the note links.',
      expects: 'a path such as /pages/delivery, or an https address',
      editable: {
        section,
        label: 'Page on delivery costs',
        hint: 'The note links to it. Such as /pages/delivery.',
      },
      parse(raw) {
        const text = typeof raw === 'string' ? raw.trim() : undefined;
        return text !== undefined && /^(?:|(?:\/|https:\/\/)[^\s/\\][^\s\\]*)$/.test(text)
          ? text
          : undefined;
      },
    },
  },
);
