// Prints the tables of docs/performance.md. Progress goes to standard error.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Postgres, startPostgres } from '@mortise/testing';
import { architecture } from './architecture/architecture.js';
import { compare } from './compare.js';
import { growth } from './growth.js';
import { stopPrograms } from './program.js';
import { serversOptions, shopOptions } from './shop/options.js';
import { serversBenchmark } from './shop/servers.js';
import { shopBenchmark } from './shop/shop.js';

const [, , name = 'compare', ...args] = process.argv;
const rounds = (name === 'architecture' ? args[0] : undefined) ?? '5';
// Options are read first, so that a wrong one is refused before PostgreSQL is started.
const ofShops = new Map<string, () => (postgres: Postgres, folder: string) => Promise<void>>([
  ['compare', () => compare],
  ['growth', () => growth],
  ['shop', () => shopBenchmark(shopOptions(args))],
  ['servers', () => serversBenchmark(serversOptions(args))],
]).get(name)?.();
if (!ofShops && name !== 'architecture')
  throw new Error(
    `There is no benchmark "${name}". Name compare, shop, servers, growth or architecture.`,
  );
if (!/^\d*[13579]$/.test(rounds))
  throw new Error(`The rounds must be an odd number, not "${rounds}".`);

const machine = `${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}`;
const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
let postgres: Postgres | undefined;
async function cleanUp(): Promise<void> {
  await stopPrograms();
  await postgres?.close();
  rmSync(folder, { recursive: true, force: true });
}
process.once('SIGINT', () => void cleanUp().finally(() => process.exit(130)));

try {
  if (ofShops) {
    postgres = await startPostgres('shared_preload_libraries=pg_stat_statements');
    const [server] = await postgres.query<{ version: string; fsync: string }>(
      `select current_setting('server_version') as version, current_setting('fsync') as fsync`,
    );
    console.log(`${machine}, PostgreSQL ${server?.version}, fsync ${server?.fsync}\n`);
    await ofShops(postgres, folder);
  } else {
    console.log(`${machine}, medians of ${rounds} runs\n`);
    architecture(folder, Number(rounds));
  }
} finally {
  await cleanUp();
}
