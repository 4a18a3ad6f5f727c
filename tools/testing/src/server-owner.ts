import { execFileSync } from 'node:child_process';

/** Whom to run PostgreSQL and PgBouncer as, since both refuse to run as root. */
export function serverOwner(): { uid: number; gid: number } | undefined {
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
}
