/** The words of the frame, the home page, lists, a product's page and the storefront's settings. */
export const germanBrowsing: Readonly<Record<string, string>> = {
  '{count} products': '{count} Produkte',
  '1 product': '1 Produkt',
  'a colour such as #1f4d3f, or nothing': 'eine Farbe wie #1f4d3f oder leer',
  'A wide photo. Without one, the newest products are shown.':
    'Ein breites Foto. Ohne dieses werden die neuesten Produkte gezeigt.',
  'Accent colour': 'Akzentfarbe',
  'Background colour': 'Hintergrundfarbe',
  Breadcrumbs: 'Navigationspfad',
  'Check the spelling, or try fewer words.':
    'Prüfen Sie die Schreibweise oder versuchen Sie es mit weniger Wörtern.',
  Filters: 'Filter',
  'Find: {option}': 'Suchen: {option}',
  'For buttons and badges. The text on them is kept readable.':
    'Für Schaltflächen und Etiketten. Die Schrift darauf bleibt lesbar.',
  'For every page. The colours of text and lines follow it.':
    'Für alle Seiten. Die Farben von Schrift und Linien richten sich danach.',
  Home: 'Startseite',
  'In stock only': 'Nur verfügbare Artikel',
  Information: 'Informationen',
  Logo: 'Logo',
  'Nothing is for sale here yet': 'Hier gibt es noch keine Produkte',
  'Nothing matches': 'Keine Treffer',
  'On sale': 'Angebot',
  'One sentence, on the home page and in the footer.':
    'Ein Satz für die Startseite und die Fußzeile.',
  'Only in another combination': 'Nur in anderer Kombination',
  'Picture on the home page': 'Bild auf der Startseite',
  'Please look in again soon.': 'Schauen Sie bald wieder vorbei.',
  'Remove the filter {filter}': 'Filter {filter} entfernen',
  'See all categories': 'Alle Kategorien ansehen',
  'See all products': 'Alle Produkte ansehen',
  'Shop by category': 'Nach Kategorie stöbern',
  'Shown at the top of every page, in place of the name.':
    'Steht oben auf jeder Seite anstelle des Namens.',
  Sort: 'Sortieren',
  Standard: 'Standard',
  Tagline: 'Slogan',
  'Take a filter off to see more.': 'Entfernen Sie einen Filter, um mehr zu sehen.',
  'the address of a picture, or nothing': 'die Adresse eines Bildes oder leer',
  'The colours that you choose here win over the theme’s.':
    'Die hier gewählten Farben haben Vorrang vor denen des Designs.',
  "The shop's name, on every page.": 'Der Name des Shops, auf jeder Seite.',
  Theme: 'Design',
  'Your shopping': 'Ihr Einkauf',
};
