import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, hasPostgres, scratchFolder, startPostgres } from '@mortise/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { backUp, connect, restore } from '../connect.js';
import { countersAt, schemaWith, unavailable } from './counters.fixture.js';

const hasPrlimit = spawnSync('prlimit', ['--version']).status === 0;

describe.runIf(hasPostgres())('a PostgreSQL with a private certificate for localhost', () => {
  let postgres, folder, port;
  /** An address is a URL without its scheme and its port. */
  const urlOf = (address) =>
    `postgres://${address.replace('/', `:${port}/`).replace('FOLDER', folder)}`;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'mortise-test-'));
    for (const name of ['server', 'other']) {
      const request = `req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout ${name}.key -out ${name}.crt`;
      execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
    }
    postgres = await startPostgres('fsync=off', 'wal_segment_size=1MB');
    ({ port } = new URL(await postgres.newDatabase('shop')));
    await postgres.query(`create database latin encoding 'LATIN1' template template0`);
    await postgres.query(`create database ascii encoding 'SQL_ASCII' template template0`);
    await postgres.query(`create role guarded login password 'right'; create role careful login;
      create role crowded login connection limit 0; create role guest login; create role builder login;
      create role reader login superuser; alter role reader set default_transaction_read_only = on`);
    await postgres.query(
      'revoke create on schema public from public; grant create on schema public to builder',
      'shop',
    );
    await postgres.restart({
      'server.crt': readFileSync(join(folder, 'server.crt'), 'utf8'),
      'server.key': readFileSync(join(folder, 'server.key'), 'utf8'),
      'postgresql.auto.conf': 'ssl = on',
      'pg_hba.conf': `host all guarded all scram-sha-256
        hostnossl all careful all reject
        host all all all trust`,
    });
    await (await connect(urlOf('mortise@127.0.0.1/shop'), [schemaWith()])).close();
  });
  afterAll(async () => {
    rmSync(folder, { recursive: true });
    await postgres?.close();
  });

  it.each([
    ['mortise@localhost/shop?sslmode=require', /self.signed.*sslrootcert=/],
    ['mortise@localhost/shop?sslmode=prefer', /self.signed.*sslrootcert=/],
    ['mortise@localhost/shop?ssl=true', /self.signed.*sslrootcert=/],
    ['mortise@localhost/shop?sslrootcert=system', /self.signed.*sslrootcert=/],
    ['mortise@localhost/shop?sslmode=verify-ca', /self.signed.*sslrootcert=/],
    ['mortise@localhost/shop?sslmode=verify-ca&sslrootcert=FOLDER/other.crt', /self.signed/],
    ['mortise@localhost/shop?sslrootcert=FOLDER/none.crt', /sslrootcert names.*none\.crt/],
    ['mortise@localhost/shop?sslrootcert=FOLDER/server.key', /sslrootcert names.*PEM/],
    [
      'mortise@127.0.0.1/shop?sslmode=require&sslrootcert=FOLDER/server.crt',
      /does not match.*sslmode=verify-ca/,
    ],
    ['careful@127.0.0.1/shop', /pg_hba\.conf.*sslmode=verify-full/],
    ['mortise@127.0.0.1/latin', /encoding is LATIN1.*UTF8/],
    ['mortise@127.0.0.1/ascii', /encoding is SQL_ASCII.*UTF8/],
    ['reader@127.0.0.1/shop', /read-only.*primary/],
    ['guest@127.0.0.1/shop', /grant usage, create on schema public to guest/],
    ['builder@127.0.0.1/shop', /permission denied.*owns/],
    ['mortise@127.0.0.1/shop?options=-c%20search_path%3Dnone', /search_path \(none\)/],
    ['guarded:hunter2@127.0.0.1/shop', /^(?!.*hunter2).*authentication failed.*percent-encoded/],
    ['guarded@127.0.0.1/shop', /asks for a password/],
    ['crowded@127.0.0.1/shop', /too many connections.*database\.poolSize/],
    ['mortise@127.0.0.1/none', /does not exist.*createdb/],
    ['mortise:a#b@127.0.0.1/shop', /Invalid URL.*percent-encoded/],
  ])('refuses %s at start-up, with the cure', async (address, message) => {
    await expect(connect(urlOf(address), [schemaWith()])).rejects.toMatchObject({
      kind: 'setup',
      code: 'database-unavailable',
      message: expect.stringMatching(message),
    });
  });

  it.each([
    ['localhost/shop?sslmode=require&sslrootcert=FOLDER/server.crt', true],
    ['localhost/shop?ssl=true&sslrootcert=FOLDER/server.crt', true],
    ['127.0.0.1/shop?sslmode=verify-ca&sslrootcert=FOLDER/server.crt', true],
    ['127.0.0.1/shop?sslmode=no-verify', true],
    ['127.0.0.1/shop?sslmode=require&uselibpqcompat=true', true],
    ['127.0.0.1/shop?sslmode=disable', false],
  ])('connects to %s', async (address, ssl) => {
    const { run } = await countersAt(urlOf(`mortise@${address}`));
    expect(await run('select ssl from pg_stat_ssl where pid = pg_backend_pid()')).toEqual([
      { ssl },
    ]);
  });

  it('backs up a database that it would not run on, and restores into none', async () => {
    const [file, latin] = [join(scratchFolder(), 'backup.db'), urlOf('mortise@127.0.0.1/latin')];
    await backUp(urlOf('reader@127.0.0.1/shop'), file, [schemaWith()]);
    await expect(restore(file, latin, [schemaWith()])).rejects.toThrow('encoding is LATIN1');
    await expect(
      backUp(urlOf('mortise@localhost/shop?sslmode=require'), `${file}2`, []),
    ).rejects.toThrow('sslrootcert=');
  });

  it('takes a database that has become read-only for an outage, and connects anew', async () => {
    const server = await countersAt(urlOf('mortise@127.0.0.1/shop'), { poolSize: 1 });
    await server.run('set default_transaction_read_only = on');
    await expect(server.count('cold')).rejects.toMatchObject(unavailable(/read-only/));
    await server.count('cold');
    expect(await server.valueOf('cold')).toBe(1);
  });

  it.runIf(hasPrlimit)(
    'takes a table that cannot grow for an outage, and goes on reading',
    async () => {
      const server = await countersAt(urlOf('mortise@127.0.0.1/shop'));
      const grow = () =>
        server.run('insert into tally_rows select n, 0 from generate_series(1, 40000) n');
      await postgres.limitFiles(2 ** 20);
      onTestFinished(() => postgres.limitFiles('unlimited'));
      await expect(grow()).rejects.toMatchObject(unavailable(/could not extend/));
      expect(await server.valueOf('hot')).toBe(0);
      await postgres.limitFiles('unlimited');
      await grow();
      expect(await server.valueOf('40000')).toBe(0);
    },
  );
});

it('says what to check when nothing listens', async () => {
  await expect(connect(`postgres://shop@127.0.0.1:${await freePort()}/shop`, [])).rejects.toThrow(
    /ECONNREFUSED.*host and port/,
  );
});
