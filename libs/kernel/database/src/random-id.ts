import { randomFillSync } from 'node:crypto';

const BYTES = 16;
/** Filled many ids at a time, since each call to the generator costs more than its bytes. */
const pool = Buffer.alloc(BYTES * 256);
let used = pool.length;

/** A URL-safe id such as `sale_4f…` with 128 random bits, so that it cannot be guessed. */
export function randomId(prefix: string): string {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  return `${prefix}_${pool.toString('hex', used, (used += BYTES))}`;
}
