export const german: Readonly<Record<string, string>> = {
  'Less {amount} already paid.': 'Abzüglich bereits bezahlter {amount}.',
};
