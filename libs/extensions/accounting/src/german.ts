export const german: Readonly<Record<string, string>> = {
  'A table for your accountant: sales, refunds and credits by rate of tax, and the money that came and went.':
    'Eine Tabelle für Ihre Buchhaltung: Verkäufe, Erstattungen und Gutschriften nach Steuersatz sowie Zahlungsein- und -ausgänge.',
  Accounting: 'Buchhaltung',
  'Days are counted in the time zone {zone}.': 'Die Tage gelten in der Zeitzone {zone}.',
  'Download CSV': 'CSV herunterladen',
  "Download the accountant's export": 'Export für die Buchhaltung herunterladen',
  'First day': 'Erster Tag',
  'Last day': 'Letzter Tag',
};
