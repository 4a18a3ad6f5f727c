export const customers: Readonly<Record<string, string>> = {
  customer: 'Kunde',
  Verified: 'Bestätigt',
  Name: 'Name',
  Kind: 'Art',
  Group: 'Gruppe',
  Since: 'Seit',
  yes: 'ja',
  no: 'nein',
  business: 'Geschäftskunde',
  consumer: 'Privatkunde',
  'Verified.': 'Bestätigt.',
  "Not verified: it may be somebody else's.":
    'Nicht bestätigt: Die Adresse kann jemand anderem gehören.',
  'Changing it signs them out.': 'Eine Änderung meldet den Kunden ab.',
  'For special prices, such as trade.': 'Für Sonderpreise, etwa für Händler.',
  Company: 'Firma',
  'Tax number': 'Steuernummer',
  'This business pays no tax': 'Dieses Unternehmen kauft steuerfrei',
  'Download their data': 'Daten des Kunden herunterladen',
  'Removing a customer also takes their name and addresses off their sales.':
    'Wird ein Kunde entfernt, werden auch Name und Adressen aus seinen Verkäufen gelöscht.',
  'error:customer-not-found': 'Diesen Kunden gibt es nicht.',
};
