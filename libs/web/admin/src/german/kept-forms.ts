export const keptForms: Readonly<Record<string, string>> = {
  'Your session has ended. Sign in again, and your form will be waiting.':
    'Ihre Sitzung ist abgelaufen. Melden Sie sich erneut an, Ihre Eingaben bleiben erhalten.',
  'You were signed out, so your form was not saved. Sign in and enter it again.':
    'Sie waren abgemeldet, daher wurde Ihr Formular nicht gespeichert. Melden Sie sich an und füllen Sie es erneut aus.',
  'Your form is not saved yet': 'Ihr Formular ist noch nicht gespeichert',
  'Your session had ended when you sent it. All that you entered was kept.':
    'Beim Absenden war Ihre Sitzung abgelaufen. Ihre Eingaben wurden aufbewahrt.',
  'It goes to:': 'Es geht an:',
  'Files: {names}': 'Dateien: {names}',
  'What you entered': 'Ihre Eingaben',
  'Password or code': 'Passwort oder Code',
  'It was not kept. Enter it again.':
    'Diese Angabe wurde nicht aufbewahrt. Bitte geben Sie sie erneut ein.',
  'Send it now': 'Jetzt absenden',
  'Discard it': 'Verwerfen',
  'No form is waiting for you.': 'Für Sie wird kein Formular aufbewahrt.',
  'This form has been sent already, or is no longer kept.':
    'Dieses Formular wurde schon gesendet oder wird nicht mehr aufbewahrt.',
};
