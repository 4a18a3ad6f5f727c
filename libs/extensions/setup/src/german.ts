/** It includes the words of the kernel's and commerce's settings, since those libraries know no web. */
export const german: Readonly<Record<string, string>> = {
  'Shop settings': 'Shop-Einstellungen',
  'Change the settings, including the currency and the bank details':
    'Einstellungen ändern, auch Währung und Bankverbindung',
  'Settings: {section}': 'Einstellungen: {section}',
  'Sections of the settings': 'Bereiche der Einstellungen',
  Shop: 'Shop',
  Look: 'Aussehen',
  Seller: 'Verkäufer',
  'Prices and tax': 'Preise und Steuern',
  Payment: 'Zahlung',
  Mail: 'E-Mail',
  'Consumer rules': 'Verbraucherrechte',
  Save: 'Speichern',
  'Saved the settings. {changes}': 'Einstellungen gespeichert. {changes}',
  On: 'An',
  Off: 'Aus',
  'Not set': 'Nicht festgelegt',
  'None chosen': 'Nichts ausgewählt',
  Locked: 'Gesperrt',
  'Their value: {value}': 'Der neue Wert: {value}',
  'Go back to the default': 'Auf den Standard zurücksetzen',
  'Remove the picture': 'Bild entfernen',
  'Set by the environment variable {name}.': 'Festgelegt durch die Umgebungsvariable {name}.',
  'Set as {name} in the configuration file.': 'Als {name} in der Konfigurationsdatei festgelegt.',
  'Set by the program that starts the shop.': 'Festgelegt vom Programm, das den Shop startet.',
  'The saved value is no longer valid, so the default is in force. Save to replace it.':
    'Der gespeicherte Wert ist nicht mehr gültig, daher gilt der Standard. Speichern Sie, um ihn zu ersetzen.',

  'Some settings need another look.': 'Bitte prüfen Sie die markierten Einstellungen.',
  'This is set outside the admin, and can only be changed there.':
    'Dies ist außerhalb der Verwaltung festgelegt und lässt sich nur dort ändern.',
  'Use at most {count} characters.': 'Bitte verwenden Sie höchstens {count} Zeichen.',
  'Use one line of text.': 'Bitte geben Sie nur eine Zeile ein.',
  'Choose from what is offered.': 'Bitte wählen Sie aus den angebotenen Werten.',
  'Open the admin at that address, and set it there.':
    'Öffnen Sie die Verwaltung unter dieser Adresse und tragen Sie sie dort ein.',
  'Someone else has changed this meanwhile. Save again to overwrite their change.':
    'Jemand anderes hat dies inzwischen geändert. Speichern Sie erneut, um die Änderung zu überschreiben.',
  'Others are saving settings at this moment. Try again.':
    'Gerade speichern andere Einstellungen. Bitte versuchen Sie es erneut.',
  'error:invalid-setting': 'Dieser Wert ist hier nicht gültig.',

  Currency: 'Währung',
  'You can change it until the first sale. Numbers stay as you typed them: 12.50 remains 12.50.':
    'Sie können sie bis zum ersten Verkauf ändern. Zahlen bleiben, wie Sie sie eingegeben haben: 12,50 bleibt 12,50.',
  'The currency cannot change after the first sale.':
    'Nach dem ersten Verkauf lässt sich die Währung nicht mehr ändern.',
  'Time zone': 'Zeitzone',
  'Public address': 'Öffentliche Adresse',
  'For links in mail. Open the admin at that address to set it, such as https://shop.example.':
    'Für Links in E-Mails. Öffnen Sie die Verwaltung unter dieser Adresse, um sie einzutragen, etwa https://shop.example.',
  Languages: 'Sprachen',
  'Shoppers get the first, unless their browser asks for the second.':
    'Ihre Kundschaft sieht die erste, sofern der Browser nicht die zweite verlangt.',
  'English and German': 'Englisch und Deutsch',
  'German and English': 'Deutsch und Englisch',
  'English (United States)': 'Englisch (USA)',
  'English (United Kingdom)': 'Englisch (Vereinigtes Königreich)',
  'German (Germany)': 'Deutsch (Deutschland)',
  'German (Austria)': 'Deutsch (Österreich)',
  'German (Switzerland)': 'Deutsch (Schweiz)',
  'Languages of the products': 'Sprachen der Produkte',
  'Search finds plurals in these.':
    'Wählen Sie die Sprachen Ihrer Produkttexte. Die Suche findet dann auch Mehrzahlformen.',
  Danish: 'Dänisch',
  Dutch: 'Niederländisch',
  English: 'Englisch',
  French: 'Französisch',
  German: 'Deutsch',
  Italian: 'Italienisch',
  'Norwegian Bokmål': 'Norwegisch',
  Polish: 'Polnisch',
  Portuguese: 'Portugiesisch',
  Russian: 'Russisch',
  Spanish: 'Spanisch',
  Swedish: 'Schwedisch',

  'Settings of one market:': 'Einstellungen eines Marktes:',
  'This market follows the shop wherever it has no value of its own.':
    'Dieser Markt folgt dem Shop überall dort, wo er keinen eigenen Wert hat.',
  "This market's own value": 'Eigener Wert dieses Marktes',
  'The shop has: {value}': 'Im Shop gilt: {value}',
  'Inherited from the shop: {value}': 'Vom Shop übernommen: {value}',
  'Not inherited, because it does not fit this market: {value}':
    'Nicht übernommen, da es nicht zu diesem Markt passt: {value}',

  'Get ready to sell': 'Startklar für den Verkauf',
  '{count} of {all} steps done': '{count} von {all} Schritten erledigt',
  Done: 'Erledigt',
  Skip: 'Überspringen',
  Skipped: 'Übersprungen',
  Undo: 'Rückgängig',
  'Name your shop': 'Dem Shop einen Namen geben',
  'The name stands on every page and in every mail. A logo and colours are under Look.':
    'Der Name steht auf jeder Seite und in jeder E-Mail. Logo und Farben finden Sie unter „Aussehen“.',
  "Enter the shop's web address": 'Die Webadresse des Shops eintragen',
  'Without it, mail links neither to the order nor to your legal pages.':
    'Ohne sie verlinken E-Mails weder die Bestellung noch Ihre Rechtstexte.',
  'Look through the consumer rules': 'Verbraucherrechte prüfen',
  'Each is off until you choose it. They matter if you sell to consumers in the EU.':
    'Diese Funktionen sind aus, bis Sie sie einschalten. Sie sind wichtig, wenn Sie an Verbraucher in der EU verkaufen.',
  'Choose currency and language': 'Währung und Sprache wählen',
  'The currency can change until the first sale.':
    'Die Währung lässt sich bis zum ersten Verkauf ändern.',
  'Publish your first product': 'Das erste Produkt veröffentlichen',
  'Enter one, or import a file from your former shop.':
    'Legen Sie eines an oder importieren Sie eine Datei aus Ihrem bisherigen Shop.',
  'Make your first sale': 'Den ersten Verkauf abschließen',
  'Order something yourself, to see what shoppers will.':
    'Bestellen Sie selbst etwas, um zu sehen, was Ihre Kundschaft sieht.',
};
