import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { freePort } from './free-port.js';
import { serverOwner } from './server-owner.js';
import { switchedOn } from './switches.js';

/** A PgBouncer of one's own on loopback. */
export interface PgBouncer {
  /** The database's URL, by way of the pooler. */
  readonly url: string;
  close(): Promise<void>;
}

/** The path of PgBouncer, unless `MORTISE_TEST_PGBOUNCER` is `off`. Debian puts it where only root's PATH looks. */
export function findPgBouncer(): string | undefined {
  if (process.env.MORTISE_TEST_PGBOUNCER === 'off') return undefined;
  return [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, 'pgbouncer'))
    .find((program) => existsSync(program));
}

/** Whether PgBouncer is installed, and the tests have a PostgreSQL to put behind it. */
export function hasPgBouncer(): boolean {
  return Boolean(switchedOn(process.env.MORTISE_TEST_POSTGRES) && findPgBouncer());
}

/** Starts PgBouncer in transaction mode before the database in `url`. All but `settings` is as Debian ships it. */
export async function startPgBouncer(url: string, ...settings: string[]): Promise<PgBouncer> {
  const program = findPgBouncer();
  if (program === undefined) throw new Error('Install PgBouncer, and put it on the PATH.');
  const [port, owner, target] = [await freePort(), serverOwner(), new URL(url)];
  // PgBouncer refuses `options` from a client, so it chooses the test's schema itself.
  const schema = /search_path=\w+/.exec(target.searchParams.get('options') ?? '')?.[0];
  const database = [
    `host=${target.hostname} port=${target.port || '5432'} dbname=${target.pathname.slice(1)}`,
    `user=${target.username}`,
    target.password && `password=${decodeURIComponent(target.password)}`,
    schema && `connect_query='set ${schema}'`,
  ];
  const lines = [
    ...['[databases]', `shop = ${database.filter(Boolean).join(' ')}`, '[pgbouncer]'],
    ...['listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir ='],
    ...['auth_type = md5', 'auth_file = users.txt', 'pool_mode = transaction', ...settings],
  ];
  const cwd = mkdtempSync(join(tmpdir(), 'mortise-pgbouncer-'));
  if (owner) chownSync(cwd, owner.uid, owner.gid);
  writeFileSync(join(cwd, 'pgbouncer.ini'), `${lines.join('\n')}\n`);
  writeFileSync(join(cwd, 'users.txt'), '"shop" "secret"\n');

  const child = spawn(program, ['pgbouncer.ini'], {
    cwd,
    ...owner,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(child, 'close');
  function remove(): void {
    child.kill('SIGKILL');
    rmSync(cwd, { recursive: true, force: true });
  }
  process.once('exit', remove);
  await new Promise<void>((resolve, reject) => {
    let log = '';
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if ((log += text).includes('process up')) resolve();
    });
    closed.then(() => reject(new Error(`PgBouncer stopped:\n${log}`)), reject);
  });
  return {
    url: `postgres://shop:secret@127.0.0.1:${port}/shop`,
    async close() {
      process.off('exit', remove);
      remove();
      await closed;
    },
  };
}
