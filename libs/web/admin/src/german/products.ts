const form = {
  product: 'Produkt',
  Product: 'Produkt',
  Name: 'Name',
  Handle: 'Kurzname',
  'The end of its address. An old one still leads here.':
    'Das Ende der Webadresse. Frühere Adressen leiten hierher weiter.',
  Status: 'Status',
  'Any status': 'Jeder Status',
  'Any category': 'Jede Kategorie',
  Published: 'Veröffentlicht',
  Draft: 'Entwurf',
  Archived: 'Archiviert',
  published: 'veröffentlicht',
  draft: 'Entwurf',
  archived: 'archiviert',
  Brand: 'Marke',
  Type: 'Art',
  Tags: 'Schlagwörter',
  'Separated by commas.': 'Durch Kommas getrennt.',
  'One to a line, such as Clothing > Shirts.': 'Eine pro Zeile, etwa Kleidung > Hemden.',
  'Price from': 'Preis ab',
  Description: 'Beschreibung',
  'Description (HTML)': 'Beschreibung (HTML)',
  'An empty line begins a paragraph, and “- ” an item of a list. Write **bold** and [a link](https://example.com).':
    'Eine Leerzeile beginnt einen Absatz, „- “ einen Listenpunkt. Schreiben Sie **fett** und [ein Link](https://example.com).',
  'It has formatting that plain text cannot hold. That stays unless you change the text.':
    'Sie enthält Formatierungen, die einfacher Text nicht abbildet. Diese bleiben, solange Sie den Text nicht ändern.',
  'Open it as HTML': 'Als HTML öffnen',
  Pictures: 'Bilder',
  'What it shows': 'Bildbeschreibung',
  '9.99 until 2030-06-30; 10% min 12':
    'Bis zu einem Tag: „9,99 until 2030-06-30“. Ab einer Menge: „10% min 12“.',
  Position: 'Position',
  'Add pictures': 'Bilder hinzufügen',
  'Add this picture on saving': 'Dieses Bild beim Speichern hinzufügen',
  'JPEG, PNG, GIF or WebP, up to 15 MB each.': 'JPEG, PNG, GIF oder WebP, je bis zu 15 MB.',
  Yes: 'Ja',
  No: 'Nein',
  Options: 'Optionen',
  'Such as Size: S, M, L and Colour: red, blue. Saving makes a variant of each combination, up to {most}. Leave them empty for a product of one kind.':
    'Etwa Größe: S, M, L und Farbe: rot, blau. Beim Speichern wird jede Kombination eine Variante, bis zu {most}. Für ein Produkt ohne Auswahl bleiben die Felder leer.',
  'Option {n}': 'Option {n}',
  'Values of option {n}': 'Werte der Option {n}',
  'Remove the variants that are no longer listed':
    'Varianten entfernen, die nicht mehr aufgeführt sind',
  Variants: 'Varianten',
  'Price and stock': 'Preis und Bestand',
  'For each new variant': 'Für jede neue Variante',
  Price: 'Preis',
  'Former price': 'Früherer Preis',
  'Empty takes that of the most similar variant.': 'Leer: der Preis der ähnlichsten Variante.',
  'Empty is none, if the others are tracked.': 'Leer: null, wenn die anderen gezählt werden.',
  'Empty, if it never runs out.': 'Leer, wenn unbegrenzt verfügbar.',
  SKU: 'Artikelnummer',
  'Values from the lists are added to it.': 'Die Werte aus den Listen werden angehängt.',
  'Option values': 'Optionswerte',
  'Only to add one combination, such as S / red.':
    'Nur für eine einzelne Kombination, etwa S / rot.',
  'Special prices': 'Sonderpreise',
  'Weight in grams': 'Gewicht in Gramm',
  'Tax class': 'Steuerklasse',
  'Needs shipping': 'Wird versendet',
  Taxable: 'Steuerpflichtig',
  'Remove this variant': 'Diese Variante entfernen',
  'Its stock': 'Zum Bestand',
  'Its stock follows its parts': 'Der Bestand folgt den Bestandteilen',
};

const refusals = {
  'Enter a price.': 'Geben Sie einen Preis ein.',
  'A price must be zero or more.': 'Ein Preis darf nicht negativ sein.',
  'A price must be from {count} to 10000000000 minor units of {currency}.':
    'Ein Preis muss zwischen {count} und 10000000000 kleinsten Einheiten von {currency} liegen.',
  'Enter a whole number of grams.': 'Geben Sie das Gewicht in ganzen Gramm ein.',
  'A product needs a name.': 'Ein Produkt braucht einen Namen.',
  'A product needs a variant with a price.': 'Ein Produkt braucht eine Variante mit Preis.',
  'Another product has the handle "{handle}".': 'Ein anderes Produkt hat den Kurznamen „{handle}“.',
  '"{quoted}" is not a handle. Use up to {count} letters, digits, hyphens, dots and underscores, such as blue-mug.':
    '„{quoted}“ ist kein Kurzname. Erlaubt sind bis zu {count} Buchstaben, Ziffern, Bindestriche, Punkte und Unterstriche, etwa blaue-tasse.',
  '"{quoted}" is not a category such as Clothing > Shirts, up to {count} levels deep.':
    '„{quoted}“ ist keine Kategorie wie Kleidung > Hemden mit bis zu {count} Ebenen.',
  'Your role lacks the permission stock.edit. Leave the stock empty.':
    'Ihrer Rolle fehlt die Berechtigung stock.edit. Lassen Sie den Bestand leer.',
  'Name this option, such as Size.': 'Benennen Sie diese Option, etwa Größe.',
  'List its values, such as S, M, L.': 'Führen Sie die Werte auf, etwa S, M, L.',
  'Two options have the same name.': 'Zwei Optionen haben denselben Namen.',
  'Another variant is already "{quoted}".': 'Die Variante „{quoted}“ gibt es schon.',
  'These variants are no longer in the lists: {names}. Confirm that they go, or list them again.':
    'Diese Varianten stehen nicht mehr in den Listen: {names}. Bestätigen Sie das Entfernen, oder führen Sie sie wieder auf.',
  'These lists would make {count} variants, and the limit is {most}. Split the product in two.':
    'Diese Listen ergäben {count} Varianten, möglich sind {most}. Teilen Sie das Produkt auf.',
  'This is for new variants. Add a value to an option, or leave it empty.':
    'Dieses Feld gilt für neue Varianten. Ergänzen Sie einen Optionswert, oder lassen Sie es leer.',
  'A SKU has at most {count} characters.': 'Eine Artikelnummer hat höchstens {count} Zeichen.',
  'A picture may have {count} MB.': 'Ein Bild darf {count} MB groß sein.',
  'This file is not a JPEG, PNG, GIF or WebP picture.':
    'Diese Datei ist kein JPEG-, PNG-, GIF- oder WebP-Bild.',
  'This picture is damaged, or has more than {count} million pixels.':
    'Dieses Bild ist beschädigt oder hat mehr als {count} Millionen Pixel.',
  'error:invalid-product': 'Das Produkt lässt sich so nicht speichern.',
  'error:invalid-special-price':
    'Schreiben Sie einen Sonderpreis wie „9,99 from 2030-06-01 until 2030-06-30“ oder „10% min 12“.',
  // An edit conflict names the fields that have changed.
  'description html': 'Beschreibung',
  vendor: 'Marke',
  tags: 'Schlagwörter',
  categories: 'Kategorien',
  attributes: 'Merkmale',
  images: 'Bilder',
  'option names': 'Optionen',
  variants: 'Varianten',
  'on hand': 'Lagerbestand',
};

const bulkEdits = {
  'Tick {name}': '{name} auswählen',
  'Change many at once': 'Mehrere auf einmal ändern',
  'The ticked products': 'Die ausgewählten Produkte',
  'All that match the filter': 'Alle, die zum Filter passen',
  'What to do': 'Aktion',
  Publish: 'Veröffentlichen',
  Hide: 'Ausblenden',
  'Set prices to': 'Preise setzen auf',
  'Raise prices by': 'Preise erhöhen um',
  'Lower prices by': 'Preise senken um',
  'Set prices to {by}': 'Preise auf {by} setzen',
  'Raise prices by {by}': 'Preise um {by} erhöhen',
  'Lower prices by {by}': 'Preise um {by} senken',
  'Amount, or percentage with %': 'Betrag oder Prozent mit %',
  Preview: 'Vorschau',
  'Choose what to do.': 'Wählen Sie eine Aktion.',
  'Choose what to do with the amount, or leave it empty.':
    'Wählen Sie eine Aktion für den Betrag, oder lassen Sie ihn leer.',
  'Enter a percentage above 0 and up to 100.':
    'Geben Sie einen Prozentsatz über 0 und bis 100 ein.',
  'Tick some products, or choose all that match the filter.':
    'Wählen Sie Produkte aus, oder nehmen Sie alle, die zum Filter passen.',
  "This changes the prices in the shop's own currency. Those stated for another market stay, and those from a rate follow.":
    'Dies ändert die Preise in der Währung des Shops. Für einen anderen Markt angegebene Preise bleiben, umgerechnete folgen.',
  'This preview is no longer kept. Begin again from the list of products.':
    'Diese Vorschau gibt es nicht mehr. Beginnen Sie erneut in der Produktliste.',
  '{change}. Products: {count} ({names}).': '{change}. Produkte: {count} ({names}).',
  'Price now': 'Bisheriger Preis',
  'New price': 'Neuer Preis',
  'Products that will change: {count}.': 'Produkte, die geändert werden: {count}.',
  'Already so: {count}.': 'Schon so: {count}.',
  'Left out, as a price would fall to zero or below: {count}.':
    'Ausgelassen, weil ein Preis auf null oder darunter fiele: {count}.',
  'Left out, as they are archived: {count}.': 'Ausgelassen, weil archiviert: {count}.',
  'Special prices and former prices stay as they are.':
    'Sonderpreise und frühere Preise bleiben unverändert.',
  'Apply the change': 'Änderung ausführen',
  'Back to the products': 'Zurück zu den Produkten',
  'These are the first {count}.': 'Dies sind die ersten {count}.',
  'Done.': 'Fertig.',
  'It goes on, also if you leave this page.':
    'Die Änderung läuft weiter, auch wenn Sie diese Seite verlassen.',
  'Products changed: {changed} of {all}.': 'Geänderte Produkte: {changed} von {all}.',
  'The others have changed since the preview, or cannot have such a price.':
    'Die übrigen wurden seit der Vorschau geändert oder können keinen solchen Preis haben.',
  'Look again': 'Aktualisieren',
};

export const products: Readonly<Record<string, string>> = { ...form, ...refusals, ...bulkEdits };
