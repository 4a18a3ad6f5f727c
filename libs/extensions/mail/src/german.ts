import { germanForStaff } from './german-for-staff.js';

export const german: Readonly<Record<string, string>> = {
  ...germanForStaff,
  'Back to {label}: {amount}': 'Zurück an {label}: {amount}',
  'Back to your other means of payment: {amount}': 'Zurück an Ihr anderes Zahlungsmittel: {amount}',
  'Billing address': 'Rechnungsadresse',
  'Carrier: {carrier}': 'Versanddienst: {carrier}',
  'Choose a new password': 'Neues Passwort wählen',
  'Delivery address': 'Lieferadresse',
  Discount: 'Rabatt',
  'Due by': 'Fällig am',
  'It works once, for an hour. If you did not ask for this, do nothing.':
    'Das geht einmal und eine Stunde lang. Falls Sie es nicht angefordert haben, müssen Sie nichts tun.',
  'Order {number} is on its way': 'Bestellung {number} ist unterwegs',
  'Paid with {label}': 'Bezahlt mit {label}',
  'Payment reference': 'Verwendungszweck',
  'Refund for order {number}': 'Erstattung für Bestellung {number}',
  'See your order': 'Bestellung ansehen',
  'Track the parcel': 'Sendung verfolgen',
  'Payment received for order {number}': 'Zahlung für Bestellung {number} erhalten',
  'Thank you. We have received {amount}.': 'Vielen Dank. Wir haben {amount} erhalten.',
  'Nothing is left to pay.': 'Es ist nichts mehr zu zahlen.',
  'Sent to you directly: {amount}': 'Direkt an Sie gezahlt: {amount}',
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
  'New amount for order {number}': 'Neuer Betrag für Bestellung {number}',
  'Order {number} is cancelled': 'Bestellung {number} ist storniert',
  'Part of order {number} is cancelled': 'Ein Teil der Bestellung {number} ist storniert',
  'Still to pay': 'Noch zu zahlen',
  'The refund of {amount} that we wrote about has not gone through. We are looking into it.':
    'Die angekündigte Erstattung von {amount} ist fehlgeschlagen. Wir kümmern uns darum.',
  'There is nothing to pay.': 'Es ist nichts zu zahlen.',
  'We have cancelled order {number}.': 'Wir haben Bestellung {number} storniert.',
  'We have paid back {amount}.': 'Wir haben Ihnen {amount} zurückgezahlt.',
  'We have reduced the amount due by {amount}.':
    'Wir haben den offenen Betrag um {amount} gemindert.',
  'We will not send:': 'Wir liefern nicht mehr:',
  'We will pay back {amount}.': 'Wir zahlen Ihnen {amount} zurück.',
  'Your refund for order {number} is delayed':
    'Ihre Erstattung für Bestellung {number} verzögert sich',
  'Confirm your e-mail address': 'Bestätigen Sie Ihre E-Mail-Adresse',
  'To confirm that this address belongs to your account, open {link}':
    'Um zu bestätigen, dass diese Adresse zu Ihrem Konto gehört, öffnen Sie {link}',
  "To confirm that this address belongs to your account, enter this code on the shop's page /account/verify:":
    'Um zu bestätigen, dass diese Adresse zu Ihrem Konto gehört, geben Sie diesen Code im Shop unter /account/verify ein:',
  'It works once, for a day. If you did not open the account, give this to nobody. You can take the account over with "Forgot your password?".':
    'Das geht einmal und einen Tag lang. Falls Sie das Konto nicht eröffnet haben, geben Sie diese Nachricht nicht weiter. Mit „Passwort vergessen?“ können Sie das Konto übernehmen.',
  'an address such as shop@example.com, or Shop Name <shop@example.com>':
    'eine Adresse wie shop@example.com oder Name des Shops <shop@example.com>',
  'an address such as owner@example.com': 'eine Adresse wie inhaber@example.com',
};
