import { defineSettings, setting, type Settings } from '@mortise/modules';

const demands = ['off', 'optional', 'required'] as const;
const choices = { off: 'Do not ask', optional: 'Optional', required: 'Required' };

/** How much the shop wants each field. */
export type OrderDetailsSettings = Readonly<Record<'phone' | 'note', (typeof demands)[number]>>;

/** What a merchant can set for order-details. */
export const settings: Settings<OrderDetailsSettings> = defineSettings<OrderDetailsSettings>(
  'orderDetails',
  {
    phone: setting.choice({
      of: demands,
      default: 'optional',
      description: 'Whether checkout asks for a phone number.',
      editable: { section: 'Shop', label: 'Phone number at checkout', choices },
    }),
    note: setting.choice({
      of: demands,
      default: 'optional',
      description: 'Whether checkout asks for a note to the merchant.',
      editable: { section: 'Shop', label: 'Order note at checkout', choices },
    }),
  },
);
