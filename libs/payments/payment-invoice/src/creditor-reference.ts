import { mod97 } from './iban.js';

/** An ISO 11649 reference. Its two check digits let a bank catch a typing mistake. */
export function creditorReference(saleNumber: string): string {
  const body = saleNumber.toUpperCase().replace(/[^A-Z\d]/g, '');
  return `RF${String(98 - mod97(`${body}RF00`)).padStart(2, '0')}${body}`;
}
