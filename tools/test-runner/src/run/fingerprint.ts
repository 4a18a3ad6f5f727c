// Prints what the tests would find on this machine. Nx makes it part of every test's hash.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findPgBouncer } from '@mortise/testing/pgbouncer';
import { findPostgres } from '@mortise/testing/postgres-server';
import { findChromium, versionOf } from './chromium.js';
import { lastFailedStart } from './failed-start.js';

const postgres = findPostgres();
const pgbouncer = findPgBouncer();
const chromium = findChromium();
const { MORTISE_SAMPLES: samples } = process.env;

const sampleFiles = (samples ? ['catalogues', 'provider-specs'] : [])
  .map((name) => join(samples ?? '', name))
  .filter((folder) => existsSync(folder))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  )
  .sort()
  .map((file) => [file, statSync(file).mtimeMs]);

console.log(
  JSON.stringify({
    postgres: postgres && [versionOf(join(postgres, 'initdb')), lastFailedStart()],
    pgbouncer: pgbouncer && [versionOf(pgbouncer)],
    chromium: chromium && [versionOf(chromium)],
    sampleFiles,
  }),
);
