import { MortiseError } from '@mortise/modules';
import type { FastifyRequest } from 'fastify';

/** PostgreSQL cannot store or compare a NUL character, so a request that has one is refused. */
export function refuseNul({ url, body }: FastifyRequest): void {
  // This walks a list, because a deeply nested body would overflow the stack in a recursion.
  const values: unknown[] = [url.includes('%00') ? '\0' : '', body];
  for (const value of values) {
    if (typeof value === 'string' && value.includes('\0')) {
      throw new MortiseError(
        'invalid',
        'invalid-request',
        'Text must not contain a NUL character.',
      );
    }
    if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) continue;
    for (const inner of Object.values(value)) values.push(inner);
  }
}
