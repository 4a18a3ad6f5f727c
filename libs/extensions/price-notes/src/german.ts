export const german: Readonly<Record<string, string>> = {
  'a path such as /pages/delivery, or an https address':
    'ein Pfad wie /pages/versand oder eine https-Adresse',
  'Delivery only': 'Nur Versand',
  'incl. tax': 'inkl. MwSt.',
  'No note': 'Kein Hinweis',
  'Note under prices': 'Hinweis unter Preisen',
  'Page on delivery costs': 'Seite zu den Versandkosten',
  'plus delivery': 'zzgl. Versand',
  'plus tax': 'zzgl. MwSt.',
  'Such as "incl. tax, plus delivery".': 'Etwa „inkl. MwSt., zzgl. Versand“.',
  'Tax and delivery': 'Steuer und Versand',
  'Tax only': 'Nur Steuer',
  'The note links to it. Such as /pages/delivery.':
    'Der Hinweis verlinkt darauf. Etwa /pages/versand.',
};
