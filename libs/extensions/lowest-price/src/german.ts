export const german: Readonly<Record<string, string>> = {
  'Lowest price from {day} until this reduction: {price}':
    'Niedrigster Preis vom {day} bis zu dieser Preissenkung: {price}',
  'Lowest price in the 30 days before this reduction: {price}':
    'Niedrigster Preis der 30 Tage vor dieser Preissenkung: {price}',
  'Prices are recorded only while this is on, so switch it on 30 days ahead.':
    'Preise werden nur aufgezeichnet, solange dies eingeschaltet ist. Schalten Sie es daher 30 Tage vorher ein.',
  'Show the lowest price of the 30 days before a reduction':
    'Niedrigsten Preis der 30 Tage vor einer Preissenkung zeigen',
};
