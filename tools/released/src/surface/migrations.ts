import { createHash } from 'node:crypto';
import type { Schema } from '@mortise/database';
import { added, broken, type Change } from '../change.js';
import { compareByName, type ByName } from './by-name.js';

const DIALECTS = ['sqlite', 'postgres'] as const;

/** A migration's name, and a digest of its statements in each dialect. */
export type MigrationFacts = Readonly<Record<'name' | (typeof DIALECTS)[number], string>>;

export function describeMigrations(schemas: readonly Schema[]): ByName<readonly MigrationFacts[]> {
  const types = { key: '<key>', serial: '<serial>', bytes: '<bytes>' };
  const digestOf = (statements: readonly string[]): string =>
    createHash('sha256').update(JSON.stringify(statements)).digest('hex').slice(0, 12);
  return Object.fromEntries(
    schemas.map(({ owner, migrations }) => [
      owner,
      migrations.map((migration) => ({
        name: migration.name,
        sqlite: digestOf(migration.statements(types, 'sqlite')),
        postgres: digestOf(migration.statements(types, 'postgres')),
      })),
    ]),
  );
}

export function compareMigrations(
  released: ByName<readonly MigrationFacts[]>,
  today: ByName<readonly MigrationFacts[]>,
): Change[] {
  return compareByName(released, today, {
    subject: (owner) => `The schema ${owner}`,
    kept(_, before, after, owner) {
      const subject = (name: string): string => `The migration "${name}" of ${owner}`;
      const changes = before.flatMap((old, index) => {
        const now = after.find(({ name }) => name === old.name);
        if (!now) return [broken(subject(old.name), 'is gone, so a released database is refused')];
        if (now !== after[index])
          return [
            broken(subject(old.name), 'has moved. A new migration goes after the released ones'),
          ];
        return DIALECTS.filter((dialect) => old[dialect] !== now[dialect]).map((dialect) =>
          broken(
            subject(old.name),
            `has other statements for ${dialect}, which a released database will never run`,
          ),
        );
      });
      const later = after.filter(({ name }) => !before.some((old) => old.name === name));
      return [...changes, ...later.map(({ name }) => added(subject(name)))];
    },
  });
}
