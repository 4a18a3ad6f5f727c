import { INSTRUCTIONS } from './settings.js';

export const german: Readonly<Record<string, string>> = {
  [INSTRUCTIONS]: 'Bitte halten Sie bei der Lieferung {amount} bereit.',
  '0 is no limit.': '0 bedeutet keine Grenze.',
  '{amount} stands for what the carrier collects.':
    '{amount} steht für den Betrag, den der Zusteller kassiert.',
  'Countries for payment on delivery': 'Länder mit Nachnahme',
  'How to pay on delivery': 'Hinweis zur Nachnahme',
  'It is offered once you choose a country.': 'Sie wird angeboten, sobald Sie ein Land wählen.',
  'Most that the carrier collects': 'Höchstbetrag der Nachnahme',
  'Fee for paying on delivery': 'Nachnahmegebühr',
  'Nothing in this order is delivered, so it cannot be paid on delivery.':
    'Aus dieser Bestellung wird nichts versandt, daher ist keine Nachnahme möglich.',
  'Pay on delivery': 'Nachnahme',
  'You cannot pay on delivery in this market.': 'In diesem Markt ist keine Nachnahme möglich.',
  'You cannot pay on delivery in this country.': 'In diesem Land ist keine Nachnahme möglich.',
};
