export { Database } from './database.js';
export { Schema, provideSchema } from './schema.js';
export type { ColumnTypes, Migration } from './schema.js';
export { moveTables } from './move-tables.js';
export { inBatches, inChunks } from './batches.js';
export { randomId } from './random-id.js';
export { deleteInBatches } from './pruning.js';
export { sharedReads } from './shared-reads.js';
