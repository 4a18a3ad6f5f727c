export const german: Readonly<Record<string, string>> = {
  'Withdraw from contract': 'Vertrag widerrufen',
  'Confirm withdrawal': 'Widerruf bestätigen',
  'You need no account and no reason. In the next step you check your details and confirm.':
    'Sie brauchen kein Konto und keine Begründung. Im nächsten Schritt prüfen und bestätigen Sie Ihre Angaben.',
  Name: 'Name',
  'Order number': 'Bestellnummer',
  'E-mail address': 'E-Mail-Adresse',
  Goods: 'Waren',
  'Which goods? (optional)': 'Welche Waren? (optional)',
  'You find it in the mail that confirmed your order.': 'Sie steht in Ihrer Bestellbestätigung.',
  'Best use the one that you ordered with. We confirm receipt there.':
    'Am besten die, mit der Sie bestellt haben. Dorthin bestätigen wir den Eingang.',
  'Leave it empty to withdraw from the whole order.':
    'Lassen Sie das Feld leer, um die ganze Bestellung zu widerrufen.',
  'Check your details': 'Angaben prüfen',
  'Change your details': 'Angaben ändern',
  'Nothing is sent until you confirm.': 'Erst mit Ihrer Bestätigung wird der Widerruf gesendet.',
  'Enter your name.': 'Geben Sie Ihren Namen ein.',
  'Enter the order number.': 'Geben Sie die Bestellnummer ein.',
  'I withdraw from my contract for this order.':
    'Hiermit widerrufe ich meinen Vertrag über diese Bestellung.',
  'I withdraw from my contract for the goods named here.':
    'Hiermit widerrufe ich meinen Vertrag über die hier genannten Waren.',
  'We have received your withdrawal': 'Ihr Widerruf ist eingegangen',
  'Received on {when}. A confirmation follows by e-mail. You can also print or save this page.':
    'Eingegangen am {when}. Eine Bestätigung folgt per E-Mail. Sie können diese Seite auch drucken oder speichern.',
  'We received this declaration on {when}:': 'Diese Erklärung ist am {when} bei uns eingegangen:',
  'This mail confirms receipt. If you did not send the declaration, please let us know.':
    'Diese E-Mail bestätigt den Eingang. Falls die Erklärung nicht von Ihnen stammt, teilen Sie uns das bitte mit.',
  '(on record as you entered it)': '(gespeichert, wie von Ihnen eingegeben)',

  Withdrawals: 'Widerrufe',
  'Handled withdrawals': 'Erledigte Widerrufe',
  'Withdrawals to handle: {count}': 'Offene Widerrufe: {count}',
  'Withdrawal from order {number}': 'Widerruf zu Bestellung {number}',
  'A shopper has withdrawn from an order': 'Eine Bestellung wurde widerrufen',
  'A withdrawal matches no order': 'Ein Widerruf passt zu keiner Bestellung',
  'Open the withdrawal': 'Widerruf öffnen',
  'Open the sale': 'Bestellung öffnen',
  'Received on': 'Eingegangen am',
  'No match': 'Nicht zugeordnet',
  'Some goods': 'Einzelne Waren',
  'Whole order': 'Ganze Bestellung',
  'Back to the queue': 'Zurück zu den offenen Widerrufen',
  'Mark as handled': 'Als erledigt markieren',
  'Put back in the queue': 'Wieder öffnen',
  'Marked the withdrawal as handled.': 'Der Widerruf ist als erledigt markiert.',
  'Put the withdrawal back in the queue.': 'Der Widerruf ist wieder offen.',
  'There is no such withdrawal.': 'Diesen Widerruf gibt es nicht.',
  'Handled on {when} by {who}.': 'Erledigt am {when} von {who}.',
  'Nothing has been cancelled or refunded by this. Do that on the sale.':
    'Dadurch wurde nichts storniert oder erstattet. Das erledigen Sie in der Bestellung.',
  'No order has both this number and this address. Search the sales for:':
    'Keine Bestellung hat diese Nummer und zugleich diese Adresse. Bestellungen durchsuchen nach:',
  'Receipt has been confirmed by mail.': 'Der Eingang wurde per E-Mail bestätigt.',
  'The mail that confirms receipt has not gone out yet.':
    'Die Eingangsbestätigung wurde noch nicht gesendet.',
  'No mail was sent, because too many declarations came in. If this one is genuine, confirm its receipt yourself.':
    'Es wurde keine E-Mail gesendet, weil zu viele Erklärungen eingingen. Ist diese echt, bestätigen Sie den Eingang bitte selbst.',
  'The shopper declared a withdrawal on {when}.': 'Am {when} wurde ein Widerruf erklärt.',
  'It has been handled.': 'Er ist erledigt.',
  'It has not been handled yet.': 'Er ist noch nicht erledigt.',
  'Withdrawal function': 'Widerrufsfunktion',
  'Links a form on every page with which shoppers withdraw from a contract.':
    'Verlinkt auf jeder Seite ein Formular, mit dem Ihre Kundschaft einen Vertrag widerruft.',
  'See withdrawals': 'Widerrufe ansehen',
  'Mark withdrawals as handled': 'Widerrufe als erledigt markieren',
  'Every page then links to a form with which shoppers withdraw. It needs mail to be set up.':
    'Jede Seite verlinkt dann das Formular „Vertrag widerrufen“. Dafür muss der E-Mail-Versand eingerichtet sein.',
};
