export const german: Readonly<Record<string, string>> = {
  'First page': 'Erste Seite',
  Free: 'Kostenlos',
  'Included tax': 'Enthaltene Steuer',
  'Next page': 'Nächste Seite',
  Pages: 'Seiten',
  Subtotal: 'Zwischensumme',
  Tax: 'Steuer',
  Total: 'Summe',
};
