export const german: Readonly<Record<string, string>> = {
  'First page': 'Erste Seite',
  'Next page': 'Nächste Seite',
  Pages: 'Seiten',
};
