export const german: Readonly<Record<string, string>> = {
  'You have placed many free orders today. Try again tomorrow.':
    'Sie haben heute schon viele kostenlose Bestellungen aufgegeben. Versuchen Sie es morgen wieder.',
  'error:too-many-unpaid-orders':
    'Zu viele Ihrer Bestellungen sind noch offen. Bezahlen Sie zuerst eine davon, oder wählen Sie eine andere Zahlungsart.',
  'error:too-many-unpaid-units':
    'So viele Stück können wir vor der Zahlung nicht zurücklegen. Bestellen Sie weniger, oder wählen Sie eine andere Zahlungsart.',
  'Overdue invoices': 'Überfällige Rechnungen',
  Overdue: 'Überfällig',
  Sale: 'Verkauf',
  Buyer: 'Käufer',
  'Due by': 'Fällig am',
  Outstanding: 'Offen',
  '{amount} was due by {day}.': '{amount} war am {day} fällig.',
};
