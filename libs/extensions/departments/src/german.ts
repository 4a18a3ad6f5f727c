export const german: Readonly<Record<string, string>> = {
  Processor: 'Prozessor',
  Memory: 'Arbeitsspeicher',
  Storage: 'Speicherplatz',
  Screen: 'Bildschirm',
  Form: 'Bauform',
  Power: 'Leistung',
  'Battery life': 'Akkulaufzeit',
  Wireless: 'Kabellos',
  'Energy class': 'Energieklasse',
};
