export const german: Readonly<Record<string, string>> = {
  'Manage stock locations': 'Lagerorte verwalten',
  Locations: 'Lagerorte',
  Location: 'Lagerort',
  location: 'Lagerort',
  'A sale takes stock from the first location that can serve it, and what is missing there from the next.':
    'Ein Verkauf nimmt Bestand aus dem ersten Lagerort, der ihn bedienen kann, und was dort fehlt, aus dem nächsten.',
  Name: 'Name',
  'Id in the API': 'Kennung in der API',
  'Ships to': 'Versendet nach',
  'any country': 'alle Länder',
  'pick-up only': 'nur Abholung',
  Priority: 'Priorität',
  'Lower numbers are used first.': 'Kleinere Zahlen kommen zuerst an die Reihe.',
  'Such as DE, CH or EU. Empty is any country.': 'Etwa DE, CH oder EU. Leer steht für alle Länder.',
  'It does not ship: goods here can only be collected':
    'Kein Versand: Ware kann hier nur abgeholt werden',
  Stock: 'Bestand',
  Ledger: 'Buchungen',
  'Show its stock': 'Bestand anzeigen',
  'Show its ledger': 'Buchungen anzeigen',
  Product: 'Produkt',
  'On hand': 'Auf Lager',
  Allocated: 'Zugeteilt',
  When: 'Wann',
  What: 'Was',
  Reference: 'Referenz',
  Units: 'Stück',
  count: 'Zählung',
  adjustment: 'Korrektur',
  shipment: 'Versand',
  return: 'Rücksendung',
  transfer: 'Umlagerung',
  balance: 'Übertrag',
  'The places that serve this sale have too few. Count them, or name the place that the goods leave.':
    'Die Lagerorte, die diese Bestellung bedienen, haben zu wenig. Zählen Sie dort nach, oder wählen Sie den Lagerort, von dem die Ware abgeht.',
  'Count by location': 'Je Lagerort zählen',
  'Save the count': 'Zählung speichern',
  'Move between locations': 'Zwischen Lagerorten umlagern',
  'Move the units': 'Umlagern',
  'From location': 'Von Lagerort',
  'To location': 'Nach Lagerort',
  'Counted {product} by location.': '{product} je Lagerort gezählt.',
  'Moved {product} between locations.': '{product} umgelagert.',
  'Enter a whole number, at least {least}.': 'Geben Sie eine ganze Zahl ab {least} ein.',
  'The stock has changed meanwhile. Check the figures, and send the form again.':
    'Der Bestand hat sich inzwischen geändert. Prüfen Sie die Zahlen und senden Sie das Formular erneut.',
  'A place needs a name of up to 200 characters.':
    'Ein Lagerort braucht einen Namen mit höchstens 200 Zeichen.',
  'A priority is a whole number from 0 to 1,000,000.':
    'Die Priorität ist eine ganze Zahl von 0 bis 1.000.000.',
  'error:place-not-found': 'Diesen Lagerort gibt es nicht.',
  'error:place-stock-short': 'So viele sind an diesem Lagerort nicht auf Lager.',
  'error:place-stock-allocated':
    'Diese Ware ist für Verkäufe zurückgelegt, die kein anderer Lagerort bedienen kann.',
  'Choose two different places.': 'Wählen Sie zwei verschiedene Lagerorte.',
  'The main place can be renamed, but not removed.':
    'Das Hauptlager lässt sich umbenennen, aber nicht entfernen.',
  'This place has stock or open sales. Move or ship those first.':
    'Dieser Lagerort hat Bestand oder offene Verkäufe. Lagern Sie zuerst um oder versenden Sie.',
  'The places that ship to that country have too few of these goods.':
    'Die Lagerorte, die in dieses Land versenden, haben zu wenig von dieser Ware.',
};
