export const german: Readonly<Record<string, string>> = {
  Free: 'Kostenlos',
  'Included tax': 'Enthaltene Steuer',
  Subtotal: 'Zwischensumme',
  Tax: 'Steuer',
  Total: 'Summe',
};
