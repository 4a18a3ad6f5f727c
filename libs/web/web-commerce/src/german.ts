export const german: Readonly<Record<string, string>> = {
  'Each contains:': 'Enthält je:',
  Free: 'Kostenlos',
  'Included tax': 'Enthaltene Steuer',
  Subtotal: 'Zwischensumme',
  Tax: 'Steuer',
  Total: 'Summe',
};
