import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const file = join(import.meta.dirname, '../../../../.nx/postgres-failed-to-start');

/**
 * Nx takes its hash before the run, when PostgreSQL looks usable. A new mark changes the next hash,
 * so that a run which had to do without it is never replayed.
 */
export function markFailedStart(): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, randomUUID());
}

/** The latest mark, if there is one. */
export function lastFailedStart(): string | undefined {
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
