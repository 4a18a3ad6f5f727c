export const german: Readonly<Record<string, string>> = {
  'Each contains:': 'Enthält je:',
  Free: 'Kostenlos',
  'Included tax': 'Enthaltene Steuer',
  Subtotal: 'Zwischensumme',
  Tax: 'Steuer',
  '{tax} ({rate}%)': '{tax} ({rate}\u00a0%)',
  'Included {name}': 'Enthaltene {name}',
  'Reverse charge': 'Steuerschuldnerschaft des Leistungsempfängers',
  'Tax-free export': 'Steuerfreie Ausfuhrlieferung',
  'Tax-free intra-community supply': 'Steuerfreie innergemeinschaftliche Lieferung',
  VAT: 'MwSt.',
  Total: 'Summe',
};
