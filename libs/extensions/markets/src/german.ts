export const german: Readonly<Record<string, string>> = {
  'This basket\'s market does not deliver to that country. Move the basket to the market "{quoted}", or choose another address.':
    'Der Markt dieses Warenkorbs liefert nicht in dieses Land. Wechseln Sie mit dem Warenkorb zum Markt „{quoted}“, oder wählen Sie eine andere Adresse.',
  'The shop does not deliver to that country in any of its markets. Choose another address.':
    'Der Shop liefert in keinem seiner Märkte in dieses Land. Wählen Sie eine andere Adresse.',

  'Manage markets and their prices': 'Märkte und ihre Preise verwalten',
  Markets: 'Märkte',
  Market: 'Markt',
  market: 'Markt',
  'A market has a currency, prices and countries of its own. The first is the shop as it stands.':
    'Ein Markt hat eine eigene Währung, eigene Preise und Länder. Der erste ist der Shop, wie er ist.',
  'Delivers to': 'Liefert nach',
  '{count} countries': '{count} Länder',
  anywhere: 'überallhin',
  Prices: 'Preise',
  'Price list': 'Preisliste',
  'See it in the shop': 'Im Shop ansehen',
  'From the catalogue': 'Aus dem Katalog',
  'Own host name': 'Eigener Hostname',
  'Short name': 'Kürzel',
  Currency: 'Währung',
  Language: 'Sprache',
  Theme: 'Design',
  Rounding: 'Rundung',
  'Prices include tax': 'Preise enthalten die Steuer',
  'What shoppers see.': 'Das sehen Ihre Kunden.',
  'Such as jp. It is part of addresses, and cannot be changed.':
    'Etwa jp. Es steht in Adressen und lässt sich nicht ändern.',
  'Such as JP, KR or EU. Empty is anywhere.': 'Etwa JP, KR oder EU. Leer heißt überallhin.',
  'Such as ja or de-CH. Shoppers get it first.':
    'Etwa ja oder de-CH. Kunden sehen diese Sprache zuerst.',
  'Such as shop.example.jp, if that leads to this server.':
    'Etwa shop.example.jp, wenn das zu diesem Server führt.',
  'As in the shop': 'Wie im Shop',
  'Name of the shop there': 'Name des Shops dort',
  'Empty is as in the shop.': 'Leer heißt wie im Shop.',
  'Prices by a rule': 'Preise nach einer Regel',
  'With a rate, prices follow the catalogue. With none, only variants with a stated price are sold.':
    'Mit einem Kurs folgen die Preise dem Katalog. Ohne ihn werden nur Varianten mit festem Preis verkauft.',
  'Rate for 1 {currency}': 'Kurs für 1 {currency}',
  'In the currency of the market, such as 151.3.': 'In der Währung des Markts, etwa 151,3.',
  'To the nearest': 'Kaufmännisch',
  Upwards: 'Aufwärts',
  Downwards: 'Abwärts',
  'In steps of': 'In Schritten von',
  'Such as 1.00, or 100 for yen.': 'Etwa 1,00, oder 100 bei Yen.',
  'Ending in': 'Mit der Endung',
  'Such as 0.99, or 80 for yen.': 'Etwa 0,99, oder 80 bei Yen.',
  'The saved rule gives: {examples}': 'Die gespeicherte Regel ergibt: {examples}',
  'All settings of this market': 'Alle Einstellungen dieses Markts',
  'Back to the markets': 'Zurück zu den Märkten',
  'Back to the market': 'Zurück zum Markt',
  'Back to the product': 'Zurück zum Produkt',
  'Its prices and settings are removed too. Its sales stay as they are. Shoppers must move their open baskets to another market.':
    'Seine Preise und Einstellungen werden mit entfernt. Seine Verkäufe bleiben, wie sie sind. Kunden müssen mit offenen Warenkörben zu einem anderen Markt wechseln.',

  'Prices in {market} ({currency})': 'Preise im Markt {market} ({currency})',
  'A stated price beats the rule. Empty the field to leave a variant to the rule, if there is one.':
    'Ein fester Preis geht der Regel vor. Leeren Sie das Feld, damit für eine Variante die Regel gilt, falls es eine gibt.',
  'Stated price': 'Fester Preis',
  'Stated former price': 'Fester früherer Preis',
  'Shoppers get': 'Kunden sehen',
  'Every variant': 'Jede Variante',
  'Not sold here': 'Hier nicht im Verkauf',
  'No price, so not sold': 'Kein Preis, daher nicht im Verkauf',
  '{price} by the rule': '{price} nach der Regel',
  'Price of {name} in this market': 'Preis von {name} in diesem Markt',
  'Former price of {name} in this market': 'Früherer Preis von {name} in diesem Markt',
  'Do not sell {name} here': '{name} hier nicht verkaufen',
  'Saved the prices in {market}. Changed: {count}.':
    'Preise im Markt {market} gespeichert. Geändert: {count}.',
  'Prices by market': 'Preise je Markt',
  'Change the prices in {market}': 'Preise im Markt {market} ändern',

  'There is no market "{quoted}".': 'Es gibt keinen Markt „{quoted}“.',
  'An id has up to {count} small letters, digits and hyphens, and begins with a letter.':
    'Ein Kürzel hat bis zu {count} Kleinbuchstaben, Ziffern und Bindestriche und beginnt mit einem Buchstaben.',
  'Another market has this short name.': 'Ein anderer Markt hat dieses Kürzel.',
  'A name is one line of up to {count} characters.':
    'Ein Name ist eine Zeile mit bis zu {count} Zeichen.',
  '"{quoted}" is not a country\'s code, such as DE or JP.':
    '„{quoted}“ ist kein Ländercode wie DE oder JP.',
  '"{quoted}" is not a language\'s tag, such as ja or de-CH.':
    '„{quoted}“ ist kein Sprachcode wie ja oder de-CH.',
  '"{quoted}" is not a host name such as shop.example.jp, with no scheme, port or path.':
    '„{quoted}“ ist kein Hostname wie shop.example.jp, ohne Protokoll, Port und Pfad.',
  "This is the shop's own host name. Leave the field empty.":
    'Das ist der Hostname des Shops selbst. Lassen Sie das Feld leer.',
  'The market "{quoted}" has this host name.': 'Der Markt „{quoted}“ hat diesen Hostnamen.',
  'This market has prices or a rule in "{quoted}". Remove those first, or add another market for the new currency.':
    'Dieser Markt hat Preise oder eine Regel in {quoted}. Entfernen Sie diese zuerst, oder legen Sie für die neue Währung einen weiteren Markt an.',
  'The market "{quoted}" has a rate from the present currency. Remove its rule first.':
    'Der Markt „{quoted}“ hat einen Kurs zur jetzigen Währung. Entfernen Sie zuerst seine Regel.',
  'A rate is a decimal above zero, such as 0.92 or 151.3.':
    'Ein Kurs ist eine Dezimalzahl über null, etwa 0,92 oder 151,3.',
  'The step must be above zero, and no higher than a price can be.':
    'Der Schritt muss über null liegen und darf nicht höher sein, als ein Preis sein kann.',
  'The ending must be zero or more, and less than the step.':
    'Die Endung darf nicht negativ und muss kleiner als der Schritt sein.',
  'A price must be zero or more.': 'Ein Preis darf nicht negativ sein.',
  'A price can be at most "{quoted}".': 'Ein Preis darf höchstens {quoted} betragen.',
  'A former price needs a stated price beside it.':
    'Ein früherer Preis braucht daneben einen festen Preis.',
  "The default market has the catalogue's prices. Change those on the product.":
    'Der Standardmarkt hat die Preise des Katalogs. Ändern Sie diese am Produkt.',
  'This market has changed since you opened it, so nothing was saved. Save again to overwrite that change.':
    'Dieser Markt wurde inzwischen geändert, daher wurde nichts gespeichert. Speichern Sie erneut, um die Änderung zu überschreiben.',
  'Someone else has changed this price meanwhile, so nothing was saved. Save again to overwrite their change.':
    'Jemand hat diesen Preis inzwischen geändert, daher wurde nichts gespeichert. Speichern Sie erneut, um die Änderung zu überschreiben.',
};
