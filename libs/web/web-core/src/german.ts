export const german: Readonly<Record<string, string>> = {
  '{label} (optional)': '{label} (optional)',
  '{list} table': 'Tabelle: {list}',
  Filter: 'Filtern',
  'Nothing here.': 'Keine Einträge.',
  Search: 'Suchen',
  'Search {list}': 'Suchen in: {list}',
  'First page': 'Erste Seite',
  'Next page': 'Nächste Seite',
  Pages: 'Seiten',
};
