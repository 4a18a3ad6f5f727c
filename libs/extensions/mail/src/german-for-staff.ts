export const germanForStaff: Readonly<Record<string, string>> = {
  'New order {number}: {amount}': 'Neue Bestellung {number}: {amount}',
  "The sale's page": 'Bestellung öffnen',
  'E-mail address': 'E-Mail-Adresse',
  'The order has been cancelled since.': 'Die Bestellung wurde inzwischen storniert.',
  'The order is not paid yet: {amount} is due.':
    'Die Bestellung ist noch nicht bezahlt: {amount} sind offen.',
  'Money is owed on sale {number}': 'Offene Erstattung für Bestellung {number}',
  'A refund of {amount} for sale {number} has not reached the shopper:':
    'Eine Erstattung von {amount} für Bestellung {number} ist nicht angekommen:',
  'Send {amount} back to the shopper of sale {number}, and then confirm that you have.':
    'Zahlen Sie {amount} für Bestellung {number} zurück, und bestätigen Sie das anschließend.',
  'Sale {number} is disputed': 'Die Zahlung für Bestellung {number} wird angefochten',
  'An inquiry about {amount} of sale {number} has been opened{cause}.':
    'Zu {amount} aus Bestellung {number} wurde eine Anfrage eröffnet{cause}.',
  'A dispute about {amount} of sale {number} has been opened{cause}.':
    'Zu {amount} aus Bestellung {number} wurde ein Streitfall eröffnet{cause}.',
  'Nothing more is shipped for now.': 'Vorerst wird nichts mehr versandt.',
  "Answer it in the payment provider's dashboard by {day}.":
    'Antworten Sie bis zum {day} beim Zahlungsanbieter.',
  "Answer it in the payment provider's dashboard.": 'Antworten Sie beim Zahlungsanbieter.',
  'The dispute of sale {number} is won': 'Der Streitfall zu Bestellung {number} ist gewonnen',
  'The dispute about {amount} of sale {number} is closed.':
    'Der Streitfall über {amount} aus Bestellung {number} ist abgeschlossen.',
  'Goods are still to ship.': 'Es ist noch Ware zu versenden.',
  'The dispute of sale {number} is lost': 'Der Streitfall zu Bestellung {number} ist verloren',
  '{amount} of sale {number} has been charged back. Do not refund it again.':
    '{amount} aus Bestellung {number} wurden zurückgebucht. Erstatten Sie den Betrag nicht noch einmal.',
  'Cancel what has not shipped, or choose to ship it anyway.':
    'Stornieren Sie, was noch nicht versandt ist, oder versenden Sie es trotzdem.',
  'The shopper is still owed {amount}.': 'Es sind noch {amount} zu erstatten.',
  'You keep the money.': 'Sie behalten das Geld.',
  'The sale has been refunded in full.': 'Die Bestellung ist vollständig erstattet.',
  'Nothing goes back beyond the {amount} that has been refunded.':
    'Über die erstatteten {amount} hinaus geht nichts zurück.',

  Mail: 'E-Mail',
  'Mail server': 'Mailserver',
  'Not set': 'Nicht festgelegt',
  Sender: 'Absender',
  'Your address': 'Ihre Adresse',
  'Test mail': 'Test-E-Mail',
  'Send a test mail': 'Test-E-Mail senden',
  'Change the addresses': 'Adressen ändern',
  'If you can read this, your shop can send mail.':
    'Wenn Sie dies lesen, kann Ihr Shop E-Mails senden.',
  'The mail server has accepted a test mail for {to}.':
    'Der Mailserver hat eine Test-E-Mail an {to} angenommen.',
  'No mail was sent. It was written to the folder {folder}.':
    'Die E-Mail wurde nicht gesendet, sondern im Ordner {folder} abgelegt.',
  'No mail server is set, so shoppers get no mail.':
    'Es ist kein Mailserver festgelegt. Ihre Kundschaft erhält daher keine E-Mails.',
  "The shop's web address is not set, so mail has no links.":
    'Die Webadresse des Shops ist nicht festgelegt. E-Mails enthalten daher keine Links.',
  "Its address holds a password, so it is set in the server's environment and not here. The shop reads it when it starts.":
    'Seine Adresse enthält ein Passwort. Sie wird deshalb nicht hier, sondern in der Umgebung des Servers festgelegt. Der Shop liest sie beim Start.',
  'See how mail is set up, and send a test mail':
    'E-Mail-Einrichtung ansehen und Test-E-Mail senden',
  'Set up mail': 'E-Mail einrichten',
  "Enter the sender, name a mail server in the server's environment, and send a test mail.":
    'Tragen Sie den Absender ein, legen Sie in der Umgebung des Servers einen Mailserver fest, und senden Sie eine Test-E-Mail.',
  "An address that your mail server may send from. Without a name before it, the shop's name is used.":
    'Eine Adresse, von der Ihr Mailserver senden darf. Steht kein Name davor, wird der Name des Shops verwendet.',
  'an address such as shop@example.com, or Shop Name <shop@example.com>':
    'eine Adresse wie shop@example.com oder Shopname <shop@example.com>',
  "Who is told of orders, money owed and disputes. The sender's address, if empty.":
    'Hierhin gehen Nachrichten über Bestellungen, offene Erstattungen und Streitfälle. Leer gilt die Adresse des Absenders.',
  'an address such as owner@example.com': 'eine Adresse wie inhaber@example.com',
  'Mail me each order': 'E-Mail bei jeder Bestellung',
  'Mail about money owed and disputes is always sent.':
    'E-Mails über offene Erstattungen und Streitfälle werden immer gesendet.',
};
