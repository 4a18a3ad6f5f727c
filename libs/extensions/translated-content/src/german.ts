export const german: Readonly<Record<string, string>> = {
  'Translate products, categories and options': 'Produkte, Kategorien und Optionen übersetzen',
};
