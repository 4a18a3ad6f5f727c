export const german: Readonly<Record<string, string>> = {
  'Carrier: {carrier}': 'Versanddienst: {carrier}',
  'Choose a new password': 'Neues Passwort wählen',
  'Delivery address': 'Lieferadresse',
  Discount: 'Rabatt',
  'Due by': 'Fällig am',
  'It works once, for an hour. If you did not ask for this, do nothing.':
    'Das geht einmal und eine Stunde lang. Falls Sie es nicht angefordert haben, müssen Sie nichts tun.',
  'Order {number} is on its way': 'Bestellung {number} ist unterwegs',
  'Payment reference': 'Verwendungszweck',
  'Refund for order {number}': 'Erstattung für Bestellung {number}',
  'See your order: {link}': 'Ihre Bestellung: {link}',
  'Thank you for your order.': 'Vielen Dank für Ihre Bestellung.',
  'This has been paid.': 'Der Betrag ist bezahlt.',
  "To choose a new password, enter this code on the shop's page /account/reset:":
    'Um ein neues Passwort zu wählen, geben Sie diesen Code im Shop unter /account/reset ein:',
  'To choose a new password, open {link}': 'Um ein neues Passwort zu wählen, öffnen Sie {link}',
  'Tracking number: {number}': 'Sendungsnummer: {number}',
  'We have refunded {amount} for order {number}. It may take a few days to reach you.':
    'Wir haben {amount} für Bestellung {number} erstattet. Die Gutschrift kann einige Tage dauern.',
  'We have sent:': 'Wir haben versandt:',
  'Your order {number}': 'Ihre Bestellung {number}',
  'Your payment reached us after this order had been closed, so we have not kept it.':
    'Ihre Zahlung kam an, als die Bestellung schon geschlossen war. Wir haben sie daher nicht behalten.',
};
