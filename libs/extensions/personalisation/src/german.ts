export const german: Readonly<Record<string, string>> = {
  Personalisation: 'Personalisierung',
  personalisation: 'Personalisierung',
  'Personalisation: {labels}': 'Personalisierung: {labels}',
  'Manage personalisation and its prices': 'Personalisierung und ihre Preise verwalten',
  'Let shoppers personalise this product': 'Kunden dieses Produkt personalisieren lassen',
  'What shoppers are asked when they put a product in the basket.':
    'Was Kunden gefragt werden, wenn sie ein Produkt in den Warenkorb legen.',
  Product: 'Produkt',
  Fields: 'Felder',
  "Product's handle": 'Kurzname des Produkts',
  'Field {number}': 'Feld {number}',
  Label: 'Beschriftung',
  'Empty removes the field.': 'Leer lassen entfernt das Feld.',
  'Name in the API': 'Name in der API',
  'Empty takes it from the label.': 'Ohne Angabe folgt er der Beschriftung.',
  'Most characters': 'Höchstzahl der Zeichen',
  'Price for each unit': 'Preis je Stück',
  Choices: 'Auswahl',
  'One on each line. Empty takes any text.':
    'Eine Möglichkeit je Zeile. Ohne Angabe ist jeder Text erlaubt.',
  Required: 'Pflichtfeld',
  'Several lines': 'Mehrzeilig',
  'Give at least one field a label.': 'Geben Sie mindestens einem Feld eine Beschriftung.',
  'This product has fields already. Open it from the list.':
    'Dieses Produkt hat schon Felder. Öffnen Sie es in der Liste.',
  'Price in {currency}': 'Preis in {currency}',
  'Without it, a field that has a price is not offered there.':
    'Ohne ihn wird ein Feld mit Aufpreis dort nicht angeboten.',
  '"{quoted}" cannot be personalised in {currency}. Remove it from the basket.':
    '„{quoted}“ lässt sich bei Zahlung in {currency} nicht personalisieren. Bitte entfernen Sie den Artikel aus dem Warenkorb.',
  'Give "{quoted}" a price in the shop\'s currency too, which may be 0.':
    'Geben Sie „{quoted}“ auch einen Preis in der Währung des Shops. Er darf 0 sein.',
};
