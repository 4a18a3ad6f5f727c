export const german: Readonly<Record<string, string>> = {
  '{label} (optional)': '{label} (optional)',
  'First page': 'Erste Seite',
  'Next page': 'Nächste Seite',
  Pages: 'Seiten',
};
