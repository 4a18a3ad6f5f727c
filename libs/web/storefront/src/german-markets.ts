/** The words for choosing a market, and for moving a basket to one. */
export const germanMarkets: Readonly<Record<string, string>> = {
  '{name} is not sold here.': '{name} wird hier nicht verkauft.',
  '{name}: now {after}.': '{name}: jetzt {after}.',
  '{name}: was {before}, now {after}.': '{name}: bisher {before}, jetzt {after}.',
  'Is your country not listed?': 'Ihr Land ist nicht dabei?',
  'More has changed. Please check each line.':
    'Es hat sich noch mehr geändert. Bitte prüfen Sie jede Position.',
  'Move the basket to {market}': 'Warenkorb auf {market} umstellen',
  'Other countries have their own prices. We will show you what changes.':
    'Für andere Länder gelten eigene Preise. Wir zeigen Ihnen, was sich ändert.',
  'Region and currency': 'Region und Währung',
  'See it for {market}': 'Für {market} ansehen',
  Switch: 'Wechseln',
  'The coupon {code} does not apply here.': 'Der Gutschein {code} gilt hier nicht.',
  'The discount “{label}” does not apply here.': 'Der Rabatt „{label}“ gilt hier nicht.',
  'We no longer sell where your basket was begun. It is now priced in {currency}.':
    'Wo Sie Ihren Warenkorb angelegt haben, verkaufen wir nicht mehr. Seine Preise gelten jetzt in {currency}.',
  'We cannot deliver to {country} at the prices for {market}.':
    'Zu den Preisen für {market} können wir nicht in dieses Land liefern: {country}.',
  'Your basket is now priced for {market}, in {currency}.':
    'Für Ihren Warenkorb gelten jetzt die Preise für {market}, in {currency}.',
  'Your basket is priced for {market}, in {currency}.':
    'Für Ihren Warenkorb gelten die Preise für {market}, in {currency}.',
  'Your basket is priced for {market}, in {currency}. Nothing has been ordered.':
    'Für Ihren Warenkorb gelten die Preise für {market}, in {currency}. Es wurde nichts bestellt.',
};
