// Prints the tables of docs/performance.md. Progress goes to standard error.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '@mortise/testing';
import { compare } from './compare.js';
import { growth } from './growth.js';
import { stopPrograms } from './program.js';

const [, , name = 'compare'] = process.argv;
const benchmark = new Map(Object.entries({ compare, growth })).get(name);
if (!benchmark) throw new Error(`There is no benchmark "${name}". Name compare or growth.`);

const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
const postgres = await startPostgres('shared_preload_libraries=pg_stat_statements');
async function cleanUp(): Promise<void> {
  await stopPrograms();
  await postgres.close();
  rmSync(folder, { recursive: true, force: true });
}
process.once('SIGINT', () => void cleanUp().finally(() => process.exit(130)));

try {
  const [server] = await postgres.query<{ version: string; fsync: string }>(
    `select current_setting('server_version') as version, current_setting('fsync') as fsync`,
  );
  console.log(
    `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}, PostgreSQL ${server?.version}, fsync ${server?.fsync}\n`,
  );
  await benchmark(postgres, folder);
} finally {
  await cleanUp();
}
