export const german: Readonly<Record<string, string>> = {
  'In this set': 'In diesem Set',
  Bundles: 'Sets',
  Bundle: 'Set',
  bundle: 'Set',
  'Manage bundles': 'Sets verwalten',
  'A bundle is a variant with a price of its own, which takes the stock of its parts.':
    'Ein Set ist eine Variante mit eigenem Preis, die den Bestand ihrer Teile verbraucht.',
  Parts: 'Teile',
  Available: 'Verfügbar',
  'Not tracked': 'Nicht gezählt',
  'Sold as': 'Verkauft als',
  'A SKU, or a handle with any options, as in mug / Blue.':
    'Eine Artikelnummer oder ein Kurzname mit Optionen, etwa tasse / Blau.',
  'One on each line, as in 2 x mug / Blue. A SKU will do too.':
    'Eines je Zeile, etwa 2 x tasse / Blau. Eine Artikelnummer geht auch.',
  'List at least one part.': 'Nennen Sie mindestens ein Teil.',
  'This variant is a bundle already. Open it from the list.':
    'Diese Variante ist schon ein Set. Öffnen Sie es in der Liste.',
};
