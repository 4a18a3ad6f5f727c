const taxonomy = {
  category: 'Kategorie',
  Category: 'Kategorie',
  Address: 'Adresse',
  'A category is made by filing a product in it.':
    'Eine Kategorie entsteht, sobald Sie ihr ein Produkt zuordnen.',
  'A name needs a letter or a digit.': 'Ein Name braucht einen Buchstaben oder eine Ziffer.',
  'Some products still have the category "{quoted}". Change them first.':
    'Die Kategorie „{quoted}“ enthält noch Produkte. Ändern Sie diese zuerst.',
  attribute: 'Merkmal',
  Attribute: 'Merkmal',
  'Facts that products can have, and shoppers can filter by. Those that a module defines cannot be changed here.':
    'Eigenschaften von Produkten, nach denen Kunden filtern können. Merkmale aus einem Modul lassen sich hier nicht ändern.',
  Label: 'Beschriftung',
  Key: 'Schlüssel',
  'Such as material. It cannot be changed later.':
    'Etwa material. Er lässt sich später nicht ändern.',
  text: 'Text',
  number: 'Zahl',
  boolean: 'Ja oder nein',
  Unit: 'Einheit',
  Choices: 'Auswahl',
  'One to a line. Empty allows any text.': 'Einer pro Zeile. Leer erlaubt jeden Text.',
  'There is already an attribute "{key}".': 'Das Merkmal „{key}“ gibt es schon.',
  'An attribute needs a label.': 'Ein Merkmal braucht eine Beschriftung.',
  '"{quoted}" is not a key. Use up to {count} letters, digits and hyphens, such as screenInches.':
    '„{quoted}“ ist kein Schlüssel. Erlaubt sind bis zu {count} Buchstaben ohne Umlaute, Ziffern und Bindestriche.',
  'The key "{quoted}" is taken by the catalogue itself.':
    'Den Schlüssel „{quoted}“ verwendet der Katalog selbst.',
  'Only text can have choices, and then needs at least one.':
    'Nur ein Text kann Auswahlwerte haben.',
  'A module defines "{quoted}", so it cannot be changed here.':
    '„{quoted}“ stammt aus einem Modul und lässt sich hier nicht ändern.',
  'Some products still have a value for "{quoted}". Change them first.':
    'Einige Produkte haben noch einen Wert für „{quoted}“. Ändern Sie diese zuerst.',
  'error:still-in-use': 'Das wird noch verwendet.',
};

const stock = {
  stock: 'Bestand',
  'On hand': 'Auf Lager',
  'Sold, not shipped': 'Verkauft, nicht versendet',
  Held: 'Reserviert',
  Available: 'Verfügbar',
  'not tracked': 'nicht gezählt',
  'follows its parts': 'folgt den Bestandteilen',
  Level: 'Bestandshöhe',
  'Any level': 'Jeder Bestand',
  'Low, fewest first': 'Niedrig, kleinster zuerst',
  'All that is on the shelf, with what is sold and not yet shipped.':
    'Alles, was im Regal liegt, auch Verkauftes, das noch nicht versendet ist.',
  'Track its stock': 'Bestand zählen',
  'Go on selling when it has run out': 'Weiter verkaufen, wenn der Bestand aufgebraucht ist',
  Figures: 'Zahlen',
  'Live holds': 'Laufende Reservierungen',
  'Held by': 'Reserviert durch',
  'A basket': 'Ein Warenkorb',
  'Sale {number}': 'Verkauf {number}',
  Until: 'Bis',
  'its payment ends': 'zum Ende der Zahlung',
  Units: 'Stück',
  Ledger: 'Buchungen',
  When: 'Wann',
  What: 'Was',
  Sold: 'Verkauft',
  Reference: 'Referenz',
  count: 'Zählung',
  adjustment: 'Korrektur',
  commitment: 'Verkauf',
  release: 'Freigabe',
  shipment: 'Versand',
  return: 'Rücksendung',
  'Its availability follows its parts, so count those.':
    'Die Verfügbarkeit folgt den Bestandteilen. Zählen Sie deshalb diese.',
  Parts: 'Teile',
  Part: 'Teil',
  'In each unit': 'Je Stück',
  Removed: 'Entfernt',
  'Enter a whole number from 0.': 'Geben Sie eine ganze Zahl ab 0 ein.',
};

export const catalogue: Readonly<Record<string, string>> = { ...taxonomy, ...stock };
