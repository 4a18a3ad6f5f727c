export const german: Readonly<Record<string, string>> = {
  Note: 'Notiz',
  Notes: 'Notizen',
  'Add the note': 'Notiz hinzufügen',
  'Add notes to sales': 'Notizen zu Verkäufen hinzufügen',
  'For staff. The shopper sees it only in a copy of their data.':
    'Für Mitarbeitende. Der Kunde sieht sie nur in einer Datenauskunft.',
  'Note on sale {number}': 'Notiz zu Verkauf {number}',
  'Sale {number}: added a note.': 'Verkauf {number}: Notiz hinzugefügt.',
  'A note has 1 to 2000 characters.': 'Eine Notiz hat 1 bis 2000 Zeichen.',
  'This sale has been erased, and takes no notes.':
    'Die Kundendaten dieses Verkaufs sind gelöscht, daher sind keine Notizen mehr möglich.',
};
