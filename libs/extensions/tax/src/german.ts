export const german: Readonly<Record<string, string>> = {
  'A code or a name, such as CA or California. Empty is the whole country.':
    'Ein Kürzel oder ein Name, etwa BY oder Bayern. Leer gilt für das ganze Land.',
  'A name can have at most {count} characters.': 'Ein Name darf höchstens {count} Zeichen haben.',
  'Add a rate, and say whether your prices include it.':
    'Legen Sie einen Steuersatz an und geben Sie an, ob Ihre Preise ihn enthalten.',
  'an ISO 3166 code such as US or DE': 'ein Ländercode nach ISO 3166 wie DE oder AT',
  'As the goods that it carries': 'Wie die gelieferten Waren',
  'At the standard rate': 'Zum Regelsatz',
  'Change how prices are taxed': 'Besteuerung der Preise ändern',
  'Charge your home rates abroad': 'Heimische Steuersätze im Ausland berechnen',
  'Choose a home country, to charge its rates abroad.':
    'Wählen Sie ein Heimatland, um dessen Steuersätze im Ausland zu berechnen.',
  Country: 'Land',
  'Delivery is taxed': 'Der Versand wird besteuert',
  Everywhere: 'Überall',
  'Fees follow the goods if delivery does.':
    'Folgt der Versand den Waren, gilt das auch für Gebühren.',
  'Give the second tax a percentage above 0, or no name.':
    'Geben Sie der zweiten Steuer einen Satz über 0, oder lassen Sie den Namen leer.',
  'Home country': 'Heimatland',
  'In the EU': 'In der EU',
  'It applies where a place has no rate of its own, and needs a home country.':
    'Gilt, wo ein Ort keinen eigenen Satz hat, und setzt ein Heimatland voraus.',
  'Manage tax rates': 'Steuersätze verwalten',
  Name: 'Name',
  'Name of the second tax': 'Name der zweiten Steuer',
  'Net prices on exports': 'Nettopreise bei Ausfuhr',
  'Not at all': 'Gar nicht',
  Nowhere: 'Nirgends',
  'Only where two taxes are charged on the same net price.':
    'Nur wo zwei Steuern auf denselben Nettopreis erhoben werden.',
  'Outside your VAT area, your home tax comes off prices that include it.':
    'Außerhalb Ihres Umsatzsteuergebiets wird die enthaltene heimische Steuer abgezogen.',
  Percent: 'Prozent',
  Place: 'Ort',
  'Prices and tax': 'Preise und Steuern',
  'Prices include tax': 'Preise enthalten die Steuer',
  Region: 'Region',
  'Second tax in percent': 'Zweite Steuer in Prozent',
  'Set up tax': 'Steuern einrichten',
  'Such as DE or US. EU is every member state that has no rate of its own.':
    'Etwa DE oder AT. EU steht für jeden Mitgliedstaat ohne eigenen Satz.',
  'Such as QST.': 'Etwa QST.',
  'Tax class': 'Steuerklasse',
  'Tax is added to your prices.': 'Die Steuer wird auf Ihre Preise aufgeschlagen.',
  'tax rate': 'Steuersatz',
  'Tax rates': 'Steuersätze',
  'The EU has no regions. Name the country.': 'Die EU hat keine Regionen. Geben Sie das Land an.',
  'Tick this if you enter gross prices. Otherwise tax is added at checkout.':
    'Wählen Sie dies, wenn Sie Bruttopreise eingeben. Sonst kommt die Steuer an der Kasse hinzu.',
  'Two taxes need a different name each.': 'Zwei Steuern brauchen je einen eigenen Namen.',
  'Use an ISO 3166 code such as US or DE, or EU.':
    'Verwenden Sie einen Ländercode nach ISO 3166 wie DE oder AT, oder EU.',
  'What shoppers see, such as VAT or GST.': 'Was Kunden sehen, etwa MwSt.',
  'Where you pay tax. A basket shows its tax until the address is known.':
    'Wo Sie steuerpflichtig sind. Der Warenkorb zeigt diese Steuer, bis die Adresse bekannt ist.',
  'Your prices include tax.': 'Ihre Preise enthalten die Steuer.',
  'Delivery reaches places that have no standard tax rate, so orders to them bear no tax: {places}. Add their rates, with 0 where none is due, or narrow the shipping zones, or set tax.homeRateAbroad.':
    'Sie liefern an Orte ohne Regelsteuersatz, daher fällt dort keine Steuer an: {places}. Legen Sie deren Sätze an (0, wo nichts anfällt), grenzen Sie die Versandgebiete ein, oder berechnen Sie Ihre heimischen Sätze im Ausland.',
  'Your prices include tax, but there is no tax rate, so sales show none.':
    'Ihre Preise enthalten Steuer, aber es gibt keinen Steuersatz. Verkäufe weisen daher keine aus.',
  'Net prices on exports need a home country, to tell what an export is. Set tax.homeCountry.':
    'Nettopreise bei Ausfuhr setzen ein Heimatland voraus. Legen Sie es fest.',
  'Set tax.homeCountry.': 'Legen Sie Ihr Heimatland fest.',
  'parts of {place}': 'Teile von {place}',
  'Add a rate for all of {country}.': 'Legen Sie einen Satz für ganz {country} an.',
  'It is not known which tax your prices include, so what an exempt buyer pays depends on the destination. {cure}':
    'Es ist nicht bekannt, welche Steuer Ihre Preise enthalten. Was ein befreiter Käufer zahlt, hängt daher vom Zielort ab. {cure}',
  '{place} is no known region, so its {taxClass} rate applies only to addresses that spell it so. Correct it.':
    '{place} ist keine bekannte Region. Der Satz „{taxClass}“ gilt daher nur bei genau dieser Schreibweise. Korrigieren Sie sie.',
  '{place} and {other} are both {name}, and only one {taxClass} rate applies. Remove the other.':
    '{place} und {other} sind beide {name}, und nur ein Satz „{taxClass}“ gilt. Entfernen Sie den anderen.',
  '{place} is taken to mean {name} ({code}). Correct it.':
    '{place} wird als {name} ({code}) verstanden. Korrigieren Sie die Angabe.',
  'The class "{taxClass}" has no rate of its own in {places}, so it pays the standard rate there.':
    'Die Klasse „{taxClass}“ hat in {places} keinen eigenen Satz, daher gilt dort der Regelsatz.',
  '{named} and {more} more': '{named} und {more} weitere',
  'Warning: {warning}': 'Warnung: {warning}',
};
