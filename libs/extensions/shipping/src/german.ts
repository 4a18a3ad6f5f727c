export const german: Readonly<Record<string, string>> = {
  'A rate needs a label.': 'Eine Versandart braucht einen Namen.',
  'Added per kilogram': 'Aufschlag je Kilogramm',
  'everywhere else': 'überall sonst',
  'Free from a spend of': 'Kostenlos ab einem Warenwert von',
  'from {least}': 'ab {least}',
  'From grams': 'Ab Gramm',
  Grams: 'Gramm',
  '{least} to {most}': '{least} bis {most}',
  'Manage shipping rates': 'Versandarten verwalten',
  Name: 'Name',
  Price: 'Preis',
  'Set up delivery': 'Versand einrichten',
  Shipping: 'Versand',
  '"{quoted}" is not a country such as DE, or a known region such as US-AK.':
    '„{quoted}“ ist kein bekanntes Kürzel. Schreiben Sie etwa DE, AT oder EU.',
  'error:invalid-shipping-rate': 'Bitte prüfen Sie diese Angabe zur Versandart.',
  'shipping rate': 'Versandart',
  'Shipping rates': 'Versandarten',
  'Such as DE, EU, US-AK. Empty is everywhere that no other rate names.':
    'Etwa DE, EU, CH. Leer gilt überall, wo keine andere Versandart gilt.',
  'The heaviest parcel is lighter than the lightest.':
    'Das Höchstgewicht liegt unter dem Mindestgewicht.',
  'Collected from the stock of': 'Abholung aus dem Bestand von',
  'Any location that ships': 'Jeder Lagerort, der versendet',
  'Only a pick-up can name a place of stock.': 'Nur eine Abholung kann einen Lagerort nennen.',
  'The shopper collects': 'Selbstabholung',
  'Up to grams': 'Bis Gramm',
  'What shoppers see.': 'Das sehen Ihre Kunden.',
  'With no rates, delivery is free to any country.':
    'Ohne Versandarten ist der Versand in jedes Land kostenlos.',
  Zone: 'Gebiet',
  'Warning: {warning}': 'Warnung: {warning}',
  'In "{label}", {place} is taken to mean {meant}. Correct it.':
    'In „{label}“ wird {place} als {meant} verstanden. Korrigieren Sie die Angabe.',
  'In "{label}", {place} is no known region, so it holds only addresses that spell it so. Correct it.':
    'In „{label}“ ist {place} keine bekannte Region und gilt nur bei genau dieser Schreibweise. Korrigieren Sie die Angabe.',
  'It is offered to shoppers who pay in this currency.':
    'Sie wird Kunden angeboten, die in dieser Währung zahlen.',
  'No rate is in {currency}, so nothing can be delivered to shoppers who pay in it.':
    'Es gibt keine Versandart in {currency}. Wer in dieser Währung zahlt, kann nicht beliefert werden.',
};
