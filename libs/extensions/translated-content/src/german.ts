export const german: Readonly<Record<string, string>> = {
  'Translations: {language}': 'Übersetzungen: {language}',
  'Translate products, categories and options': 'Produkte, Kategorien und Optionen übersetzen',
  "The catalogue is written in the shop's first language. Shoppers see that wherever a translation is missing. To get another language here, add it in the settings or give it to a market.":
    'Der Katalog ist in der ersten Sprache des Shops verfasst. Diese erscheint überall, wo eine Übersetzung fehlt. Eine weitere Sprache wählen Sie in den Einstellungen oder für einen Markt.',
  'Other filters': 'Weitere Filter',
  'Still to translate': 'Noch zu übersetzen',
  'Translated or not': 'Übersetzt oder nicht',
  'Nothing is left to translate here.': 'Hier ist nichts mehr zu übersetzen.',
  'Name of an option': 'Name einer Option',
  'Name of an attribute': 'Name eines Merkmals',
  'Translation of “{text}”': 'Übersetzung von „{text}“',
  'While this is empty, shoppers see “{text}”.': 'Solange dies leer ist, erscheint „{text}“.',
  'These are translated once, for all products that have them.':
    'Diese werden einmal übersetzt und gelten für alle Produkte, die sie haben.',
  'The translations are saved.': 'Die Übersetzungen sind gespeichert.',
  'error:invalid-translation': 'Diese Übersetzung kann nicht gespeichert werden.',
};
