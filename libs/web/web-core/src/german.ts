const inputFaults = {
  'Enter a number.': 'Geben Sie eine Zahl ein.',
  'Write thousands without a separator, and decimals without a last zero.':
    'Schreiben Sie Tausender ohne Punkt und Nachkommastellen mit Komma.',
  'Enter an amount such as 12.50.': 'Geben Sie einen Betrag wie 12,50 ein.',
  'Enter an amount in {currency}.': 'Geben Sie einen Betrag in {currency} ein.',
  'An amount in {currency} has at most {count} decimals.':
    'Ein Betrag in {currency} hat höchstens {count} Nachkommastellen.',
  'Write thousands without a separator, or add the decimals.':
    'Schreiben Sie Tausender ohne Trennzeichen oder ergänzen Sie die Nachkommastellen.',
};

export const german: Readonly<Record<string, string>> = {
  ...inputFaults,
  ...Object.fromEntries(
    Object.entries(inputFaults).map(([english, translated]) => [
      `"{quoted}" cannot be read. ${english}`,
      `„{quoted}“ ist nicht lesbar. ${translated}`,
    ]),
  ),
  'The form did not arrive whole. Send it again.':
    'Das Formular ist nicht vollständig angekommen. Bitte senden Sie es noch einmal.',
  'error:upload-too-large': 'Die hochgeladenen Dateien sind zu groß.',
  'It must be {what}.': 'Erwartet wird {what}.',
  'a whole number from {least} to {most}': 'eine ganze Zahl von {least} bis {most}',
  'an address with no path, such as https://shop.example':
    'eine Adresse ohne Pfad, etwa https://shop.example',
  '{label} (optional)': '{label} (optional)',
  '{list} table': 'Tabelle: {list}',
  Filter: 'Filtern',
  'Nothing here.': 'Keine Einträge.',
  Search: 'Suchen',
  'Search {list}': 'Suchen in: {list}',
  'First page': 'Erste Seite',
  'Next page': 'Nächste Seite',
  Pages: 'Seiten',
  Currency: 'Währung',
  'error:unknown-currency': 'In dieser Währung handelt kein Markt.',
  Original: 'Original',
  Translated: 'Übersetzt',
  Language: 'Sprache',
  Back: 'Zurück',
  Translations: 'Übersetzungen',
  'Not translated': 'Nicht übersetzt',
  'Shoppers see the original wherever a translation is empty.':
    'Wo eine Übersetzung leer ist, erscheint im Shop das Original.',
  'The translation of “{name}” is saved.': 'Die Übersetzung von „{name}“ ist gespeichert.',
  'Saved meanwhile:': 'Inzwischen gespeichert:',
  'Someone else has changed this text. Save again to replace theirs.':
    'Jemand anderes hat diesen Text geändert. Speichern Sie noch einmal, um ihn zu ersetzen.',
  'error:invalid-language': 'Das ist keine Sprache. Verwenden Sie ein Kürzel wie de oder de-CH.',
};
