import { INSTRUCTIONS } from './settings.js';

export const german: Readonly<Record<string, string>> = {
  [INSTRUCTIONS]: 'Bitte halten Sie bei der Lieferung {amount} bereit.',
  'Fee for paying on delivery': 'Nachnahmegebühr',
  'Nothing in this order is delivered, so it cannot be paid on delivery.':
    'Aus dieser Bestellung wird nichts versandt, daher ist keine Nachnahme möglich.',
  'Pay on delivery': 'Nachnahme',
  'You cannot pay on delivery in this country.': 'In diesem Land ist keine Nachnahme möglich.',
};
