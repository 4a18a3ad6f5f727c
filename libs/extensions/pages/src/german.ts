export const german: Readonly<Record<string, string>> = {
  Imprint: 'Impressum',
  'Terms and conditions': 'Allgemeine Geschäftsbedingungen',
  'Privacy policy': 'Datenschutzerklärung',
  'Right of withdrawal': 'Widerrufsbelehrung',
  'Please read before you order:': 'Bitte lesen Sie vor Ihrer Bestellung:',

  Pages: 'Seiten',
  page: 'Seite',
  Title: 'Titel',
  Text: 'Text',
  Status: 'Status',
  'Web address': 'Webadresse',
  Published: 'Veröffentlicht',
  Draft: 'Entwurf',
  'Not written': 'Noch leer',
  Preview: 'Vorschau',
  'Preview in a new tab': 'Vorschau in neuem Tab',
  'This is a preview. Nothing has been saved.':
    'Dies ist eine Vorschau. Es wurde nichts gespeichert.',
  'As saved': 'Gespeicherte Fassung',
  'See it in the shop': 'Im Shop ansehen',
  'Link it in the footer': 'In der Fußzeile verlinken',
  'Link it at checkout and in the confirmation mail':
    'An der Kasse und in der Bestellbestätigung verlinken',
  'The first four are places for the texts that many countries require. You supply the texts.':
    'Die ersten vier sind für Texte vorgesehen, die viele Länder verlangen. Die Texte liefern Sie.',
  'What follows /pages/. If empty, it is made from the title.':
    'Der Teil nach /pages/. Bleibt er leer, wird er aus dem Titel gebildet.',
  'Markdown: ## Heading, **bold**, - list item, [link](https://example.com). HTML is shown as text.':
    'Markdown: ## Überschrift, **fett**, - Listenpunkt, [Link](https://example.com). HTML erscheint als Text.',
  'A title is one line of 1 to 200 characters.': 'Ein Titel ist eine Zeile mit 1 bis 200 Zeichen.',
  'Use up to 80 small letters, digits and hyphens, such as about-us.':
    'Verwenden Sie bis zu 80 Kleinbuchstaben, Ziffern und Bindestriche, etwa ueber-uns.',
  'A page has at most 200,000 characters.': 'Eine Seite hat höchstens 200.000 Zeichen.',
  'Write the text before you publish the page.':
    'Schreiben Sie den Text, bevor Sie die Seite veröffentlichen.',
  'Another page has this address.': 'Eine andere Seite hat diese Adresse.',
  'Publish your legal pages': 'Rechtstexte veröffentlichen',
  'Imprint, terms, privacy and withdrawal. Skip this once you have those that you need.':
    'Impressum, AGB, Datenschutz und Widerruf. Überspringen Sie den Schritt, sobald Sie die nötigen haben.',
  'Export and import pages': 'Seiten exportieren und importieren',
  'Download all pages as CSV': 'Alle Seiten als CSV herunterladen',
  'The file has a row for each page, and one for each of its languages. In an import, an empty cell leaves what is stored.':
    'Die Datei hat eine Zeile für jede Seite und eine für jede ihrer Sprachen. Beim Import lässt eine leere Zelle das Gespeicherte unverändert.',
  'Import this file': 'Diese Datei importieren',
  'Rows imported: {count}.': 'Importierte Zeilen: {count}.',
  'Row {number}: {fault} Nothing was imported.':
    'Zeile {number}: {fault} Es wurde nichts importiert.',
  'Choose a file with the columns Handle and Title or Text.':
    'Wählen Sie eine Datei mit den Spalten Handle und Title oder Text.',
  'Write yes or no in the columns Published, In footer and With order.':
    'Schreiben Sie yes oder no in die Spalten Published, In footer und With order.',
  'An earlier row has the same page and language.':
    'Eine frühere Zeile hat dieselbe Seite und Sprache.',
  'There is no page at this address.': 'Unter dieser Adresse gibt es keine Seite.',
  'See pages, also drafts': 'Seiten ansehen, auch Entwürfe',
  'Write and remove pages': 'Seiten schreiben und entfernen',
};
