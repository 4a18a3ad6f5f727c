export const german: Readonly<Record<string, string>> = {
  'Import customers': 'Kunden importieren',
  'Import these customers': 'Diese Kunden importieren',
  'Check the file': 'Datei prüfen',
  File: 'Datei',
  'Choose another file': 'Andere Datei wählen',
  'Customers imported: {added}. Already here: {known}.':
    'Importierte Kunden: {added}. Bereits vorhanden: {known}.',
  'New customers: {added}. Already here, and left as they are: {known}.':
    'Neue Kunden: {added}. Bereits vorhanden und unverändert: {known}.',
  'No mail is sent and no password is imported. Each customer sets a password with the link for a forgotten one.':
    'Es werden keine E-Mails versandt und keine Passwörter importiert. Ihre Kunden legen ein Passwort über den Link für ein vergessenes fest.',
  'Nothing was imported. Correct these rows, and choose the file again.':
    'Es wurde nichts importiert. Korrigieren Sie diese Zeilen und wählen Sie die Datei erneut.',
  'Only if letters look wrong, such as windows-1250.':
    'Nur wenn Buchstaben falsch aussehen, etwa windows-1250.',
  "Shopify's export of customers, or a sheet with a column Email.":
    'Der Kundenexport von Shopify oder eine Tabelle mit einer Spalte E-Mail.',
  'The file has no column "Email".': 'Die Datei hat keine Spalte „E-Mail“.',
  'The first new customers': 'Die ersten neuen Kunden',
  'This file is too large for the admin. Split it, or use mortise customers import.':
    'Diese Datei ist für die Verwaltung zu groß. Teilen Sie sie auf oder verwenden Sie mortise customers import.',
};
