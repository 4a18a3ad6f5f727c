import { execFile, spawnSync } from 'node:child_process';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './free-port.js';
import { serverOwner } from './server-owner.js';

const DEBIAN = '/usr/lib/postgresql';
/** This one setting is for initdb, and the server cannot be given it. */
const SMALL_LOG = 'wal_segment_size=1MB';

/** A PostgreSQL server of one's own on loopback, with the default durability. */
export interface Postgres {
  /** Makes an empty database, and gives its URL. */
  newDatabase(name: string): Promise<string>;
  query<Row extends object>(statement: string, database?: string): Promise<Row[]>;
  /** Ends it with no checkpoint, as a crash would. */
  crash(): Promise<void>;
  start(): Promise<void>;
  /** Stops it if it still runs, writes these files into its data folder, and starts it. */
  restart(files?: Readonly<Record<string, string>>): Promise<void>;
  /** Makes its writes fail past this size of file, as on a full disk. It needs `prlimit`. */
  limitFiles(bytes: number | 'unlimited'): Promise<void>;
  /** Ends it, and deletes its data. */
  close(): Promise<void>;
}

/** The folder of PostgreSQL's server programs, unless `MORTISE_TEST_POSTGRES` is `off`. */
export function findPostgres(): string | undefined {
  if (process.env.MORTISE_TEST_POSTGRES === 'off') return undefined;
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => +b - +a) : [];
  return [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ].find((folder) => existsSync(join(folder, 'initdb')));
}

/** Whether PostgreSQL's server programs are installed, and not switched off. */
export function hasPostgres(): boolean {
  return findPostgres() !== undefined;
}

/** Makes a cluster in a temporary folder, and starts it with these settings. It ends with this process at the latest. */
export async function startPostgres(...settings: readonly string[]): Promise<Postgres> {
  const programs = findPostgres();
  if (programs === undefined) throw new Error('Install PostgreSQL, and put initdb on the PATH.');
  const owner = serverOwner();
  const cwd = mkdtempSync(join(tmpdir(), 'mortise-postgres-'));
  function remove(): void {
    // This fails if the server has been crashed or never started, and then there is nothing to stop.
    spawnSync(join(programs ?? '', 'pg_ctl'), ['-D', 'data', '-m', 'immediate', 'stop'], {
      cwd,
      ...owner,
    });
    rmSync(cwd, { recursive: true, force: true });
  }
  process.once('exit', remove);
  if (owner) chownSync(cwd, owner.uid, owner.gid);
  async function run(program: string, ...args: string[]): Promise<void> {
    await promisify(execFile)(join(programs ?? '', program), ['-D', 'data', ...args], {
      cwd,
      ...owner,
    });
  }

  const port = await freePort();
  const urlOf = (name: string): string => `postgres://mortise@127.0.0.1:${port}/${name}`;
  const options = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    ...settings.filter((one) => one !== SMALL_LOG),
  ];
  const start = (): Promise<void> =>
    run('pg_ctl', '-l', 'log', '-o', options.map((one) => `-c ${one}`).join(' '), '-w', 'start');
  const crash = (): Promise<void> => run('pg_ctl', '-m', 'immediate', 'stop');
  async function query<Row extends object>(
    statement: string,
    database = 'postgres',
  ): Promise<Row[]> {
    const client = new pg.Client(urlOf(database));
    await client.connect();
    return (await client.query<Row>(statement).finally(() => client.end())).rows;
  }

  await run(
    'initdb',
    '-U',
    'mortise',
    '--auth',
    'trust',
    '-E',
    'UTF8',
    '--locale',
    'C',
    '--no-sync',
    // With small files of log, `limitFiles` can stop a table from growing and leave the log alone.
    ...(settings.includes(SMALL_LOG) ? ['--wal-segsize=1'] : []),
  );
  await start().catch((cause: unknown) => {
    // pg_ctl only points to the log, which is about to be removed.
    const log = join(cwd, 'log');
    throw existsSync(log) ? new Error(readFileSync(log, 'utf8'), { cause }) : cause;
  });
  return {
    ...{ query, crash, start },
    newDatabase: (name) => query(`create database ${name}`).then(() => urlOf(name)),
    async restart(files = {}) {
      // This fails if the server has stopped by itself.
      await crash().catch(() => undefined);
      for (const [name, text] of Object.entries(files)) {
        writeFileSync(join(cwd, 'data', name), text, { mode: 0o600 });
        if (owner) chownSync(join(cwd, 'data', name), owner.uid, owner.gid);
      }
      await start();
    },
    limitFiles(bytes) {
      const first = parseInt(readFileSync(join(cwd, 'data/postmaster.pid'), 'utf8'));
      const limit = (pid: number): unknown =>
        spawnSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`], { ...owner });
      // The first process goes first, so that those which it starts meanwhile inherit the limit.
      limit(first);
      childrenOf(first).forEach(limit);
      return Promise.resolve();
    },
    close() {
      process.off('exit', remove);
      remove();
      return Promise.resolve();
    },
  };
}

function childrenOf(parent: number): number[] {
  return readdirSync('/proc')
    .map(Number)
    .filter(Boolean)
    .filter((pid) => {
      try {
        return readFileSync(`/proc/${pid}/status`, 'utf8').includes(`\nPPid:\t${parent}\n`);
      } catch {
        // The process has ended since it was listed.
        return false;
      }
    });
}
