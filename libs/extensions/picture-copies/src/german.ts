export const german: Readonly<Record<string, string>> = {
  'Copy pictures': 'Bilder kopieren',
  'Copy the pictures': 'Die Bilder kopieren',
  'Copy imported pictures into the shop': 'Importierte Bilder in den Shop kopieren',
  'Imported pictures stay on their old server, and vanish when that closes. Copy them into this shop to keep them.':
    'Importierte Bilder liegen noch auf ihrem alten Server und verschwinden mit ihm. Kopieren Sie sie in diesen Shop, um sie zu behalten.',
  'Copying goes on when you leave this page.':
    'Das Kopieren läuft weiter, wenn Sie diese Seite verlassen.',
  'See how far it is': 'Fortschritt anzeigen',
  'Products waiting': 'Wartende Produkte',
  'Pictures copied': 'Kopierte Bilder',
  'Pictures not copied': 'Nicht kopierte Bilder',
  'Products with pictures to copy: {count}.': 'Produkte mit zu kopierenden Bildern: {count}.',
  Picture: 'Bild',
  Reason: 'Grund',
  'It is larger than {count} bytes.': 'Es ist größer als {count} Bytes.',
  'The address is not a plain http or https one.':
    'Die Adresse ist keine einfache http- oder https-Adresse.',
  'The address is not on the public internet.': 'Die Adresse liegt nicht im öffentlichen Internet.',
  'The host was not found.': 'Der Server wurde nicht gefunden.',
  'The server answered with status {count}.': 'Der Server antwortete mit Status {count}.',
  'The server took too long.': 'Der Server brauchte zu lange.',
  'There were too many redirects.': 'Es gab zu viele Weiterleitungen.',
};
