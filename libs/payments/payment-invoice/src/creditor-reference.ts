/** An ISO 11649 reference. Its two check digits let a bank catch a typing mistake. */
export function creditorReference(saleNumber: string): string {
  const body = saleNumber.toUpperCase().replace(/[^A-Z\d]/g, '');
  const digits = `${body}RF00`.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  const check = 98n - (BigInt(digits) % 97n);
  return `RF${String(check).padStart(2, '0')}${body}`;
}
