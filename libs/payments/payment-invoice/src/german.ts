export const german: Readonly<Record<string, string>> = {
  'Account holder': 'Kontoinhaber',
  Bank: 'Bank',
  'Bank details need both an account holder and an IBAN.':
    'Zur Bankverbindung gehören Kontoinhaber und IBAN.',
  'Days until an invoice is due': 'Zahlungsziel in Tagen',
  'How to pay an invoice': 'Hinweis zur Zahlung auf Rechnung',
  'If your account has no IBAN, give its details here.':
    'Hat Ihr Konto keine IBAN, nennen Sie die Kontodaten hier.',
  'It must be a BIC of {count} or 11 characters.': 'Eine BIC hat {count} oder 11 Zeichen.',
  'It must be an IBAN whose check digits are right.': 'Die Prüfziffern dieser IBAN stimmen nicht.',
  'Say how you get paid': 'Zahlung einrichten',
  'Shoppers who pay by invoice get these bank details with their payment reference.':
    'Wer auf Rechnung kauft, erhält diese Bankverbindung mit dem Verwendungszweck.',
  'Shoppers who pay by invoice need your bank details.':
    'Wer auf Rechnung kauft, braucht Ihre Bankverbindung.',
};
