import { MortiseError } from '@mortise/modules';
import type { FastifyRequest } from 'fastify';

/** The two half-width sound marks of katakana become accents when they are normalised. */
const PILED_ACCENTS = /(?<![\uff9e\uff9f\p{M}])[\uff9e\uff9f\p{M}]{64}/u;

/**
 * Refuses a request with text that nobody types. PostgreSQL cannot store or compare a NUL
 * character. And normalising a password, a code or a field takes time by the square of a run of
 * accents, so one such request would stall the server for minutes.
 */
export function refuseUnfitText({ url, body }: FastifyRequest): void {
  // This walks a list, because a deeply nested body would overflow the stack in a recursion.
  const values: unknown[] = [url.includes('%00') ? '\0' : '', body];
  for (const value of values) {
    if (typeof value === 'string') {
      if (value.includes('\0')) throw unfit('a NUL character');
      if (PILED_ACCENTS.test(value)) throw unfit('64 accents in a row');
    }
    if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) continue;
    for (const inner of Object.values(value)) values.push(inner);
  }
}

function unfit(what: string): MortiseError {
  return new MortiseError('invalid', 'invalid-request', `Text must not contain ${what}.`);
}
