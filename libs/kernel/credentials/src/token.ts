import { createHash, randomBytes } from 'node:crypto';

/** A secret of 256 random bits, such as `prefix_4f…`. */
export function newToken(prefix: string): string {
  return `${prefix}_${randomBytes(32).toString('hex')}`;
}

/** What to store in a token's place. A token cannot be guessed, so unlike a password it needs no slow hash. */
export function hashOfToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
