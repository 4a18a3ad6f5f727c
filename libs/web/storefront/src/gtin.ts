/** A barcode as a GTIN, if it has the length and the check digit of one. Spaces and hyphens are dropped. */
export function gtinOf(barcode: string | null): string | undefined {
  const digits = barcode?.replace(/[\s-]/g, '') ?? '';
  if (!/^(\d{8}|\d{12,14})$/.test(digits) || Number(digits) === 0) return undefined;
  const sum = Array.from(digits, Number)
    .reverse()
    .reduce((total, digit, place) => total + digit * (place % 2 === 1 ? 3 : 1), 0);
  return sum % 10 === 0 ? digits : undefined;
}
