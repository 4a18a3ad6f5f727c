import type { Inventory, Movement } from '@mortise/inventory';

/** The ledger's reference for a file's counts begins with this. */
export const IMPORT_REFERENCE = 'import ';
const MOVEMENTS_PER_READ = 500;

/** A variant's movements, the latest first. */
export async function* ledgerOf(inventory: Inventory, variantId: string): AsyncGenerator<Movement> {
  for (let offset = 0; ; offset += MOVEMENTS_PER_READ) {
    const movements = await inventory.movementsOf(variantId, MOVEMENTS_PER_READ, offset);
    yield* movements;
    if (movements.length < MOVEMENTS_PER_READ) return;
  }
}

export function isFromFile({ kind, reference }: Movement): boolean {
  return kind === 'count' && reference.startsWith(IMPORT_REFERENCE);
}
