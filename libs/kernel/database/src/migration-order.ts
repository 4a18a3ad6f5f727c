import type { Migration, Schema } from './schema.js';

export interface Step {
  readonly owner: string;
  readonly migration: Migration;
}

/** The schemas with those that they have moved tables to. Each comes once, a receiver after its giver. */
export function withReceivers(schemas: readonly Schema[]): Schema[] {
  const receivers = schemas.flatMap(({ migrations }) =>
    migrations.flatMap(({ movesTablesTo }) => movesTablesTo ?? []),
  );
  const later = receivers.length > 0 ? withReceivers([...new Set(receivers)]) : [];
  return [...schemas.filter(({ owner }) => !later.some((one) => one.owner === owner)), ...later];
}

/** Tables move after the receiver's first migration has created them, and before its others change them. */
export function stepsOf(schemas: readonly Schema[]): Step[] {
  const steps: Step[] = [];
  function add(owner: string, migration: Migration | undefined): void {
    if (!migration) return;
    if (steps.some((step) => step.owner === owner && step.migration === migration)) return;
    const receiver = migration.movesTablesTo;
    if (receiver) add(receiver.owner, receiver.migrations[0]);
    steps.push({ owner, migration });
  }
  for (const { owner, migrations } of withReceivers(schemas)) {
    for (const migration of migrations) add(owner, migration);
  }
  return steps;
}
