import { createHash } from 'node:crypto';

/** An e-mail address as this library keeps it. */
export function hashOf(email: string): string {
  return createHash('sha256').update(email.toLowerCase()).digest('base64url');
}
