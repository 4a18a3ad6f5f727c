import { randomBytes } from 'node:crypto';

/** A URL-safe id such as `sale_4f…` with 128 random bits, so that it cannot be guessed. */
export function randomId(prefix: string): string {
  return `${prefix}_${randomBytes(16).toString('hex')}`;
}
