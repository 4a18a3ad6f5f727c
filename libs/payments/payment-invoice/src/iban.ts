/** The remainder by 97 on which ISO 7064 builds check digits. A letter counts as 10 to 35. */
export function mod97(code: string): number {
  return Number(BigInt(code.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n);
}

/** Checks the form and the check digits, but not the length that each country prescribes. */
export function isIban(code: string): boolean {
  return (
    /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(code) && mod97(code.slice(4) + code.slice(0, 4)) === 1
  );
}
