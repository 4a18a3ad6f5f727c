import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { visitorAt } from '@mortise/module-testkit';
import { expect, it, onTestFinished } from 'vitest';
import { installation } from './shop.fixture.js';

it('seeds an empty shop once, logs in JSON and stops cleanly', async () => {
  const { serve, mortise, cwd } = installation();
  const server = await serve(['--demo']);
  const { items } = (await server.api.get('/api/products')).body;
  expect(items.length).toBeGreaterThan(5);
  for (const { images } of items)
    expect((await fetch(server.url + images[0].url)).headers.get('content-type')).toBe(
      'image/svg+xml',
    );

  writeFileSync(join(cwd, 'price.csv'), 'Handle,Variant Price\nbeech-mallet,1.00');
  expect((await mortise(['import', 'price.csv'])).stdout).toMatch(
    /^Read as Shopify.\nbeech-mallet: price: [\d.]+ → 1.00\nImported 1 product with 1 variant.\n0 new, 1 changed, 0 unchanged.\n$/,
  );
  const { status, stderr } = await server.stop('SIGTERM');
  const log = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(status).toBe(0);
  expect(log).toContainEqual(
    expect.objectContaining({ level: 'info', route: '/api/products', status: 200 }),
  );

  const again = await serve(['--demo']);
  expect((await again.api.get('/api/products/beech-mallet')).body.variants[0].price).toBe(100);
});

it('shows who provides each service, and which defaults are in force', async () => {
  const { mortise, cwd } = installation();
  const { stdout } = await mortise(['modules']);
  expect(stdout).toMatch(/OngoingSalesCalculator +one +sale \(instead of: no ongoing sales\)/);
  expect(stdout).toMatch(/PaymentMethod +many +payment-invoice/);
  expect(stdout).toMatch(/AddressRepository +one +default: SQL/);

  const names = JSON.parse((await mortise(['modules', '--json'])).stdout).modules.map(
    ({ name }) => name,
  );
  const core = ['database', 'inventory', 'sale', 'checkout'];
  expect(names.filter((name) => core.includes(name))).toEqual(core);
  expect(readdirSync(cwd)).toEqual([]);
});

it('shows each setting with its source, and no password', async () => {
  const hangingUp = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void hangingUp.close());
  await once(hangingUp, 'listening');
  const { mortise, cwd } = installation({
    MORTISE_DATABASE_URL: `postgres://shop:sesame@127.0.0.1:${hangingUp.address().port}/shop`,
  });
  const file = { money: { currency: 'eur' }, basket: { holdSeconds: 60 } };
  writeFileSync(join(cwd, 'mortise.config.json'), `\ufeff${JSON.stringify(file)}`);
  const { stdout, stderr } = await mortise(['config', '--json'], { MORTISE_HOLD_SECONDS: '120' });
  expect(JSON.parse(stdout).settings).toEqual(
    expect.arrayContaining(
      [
        { name: 'money.currency', value: 'EUR', source: 'file' },
        { name: 'basket.holdSeconds', value: 120, source: 'environment' },
        { name: 'web.rateLimit', value: true, source: 'default' },
      ].map((setting) => expect.objectContaining(setting)),
    ),
  );
  expect(stderr).toContain('What was set in the admin is not shown');
  expect(stdout + stderr + (await mortise(['config'])).stdout).not.toContain('sesame');
});

it('prints a new key and nothing else', async () => {
  const { mortise } = installation();
  const created = await mortise(['api-key', 'create', '--role', 'admin']);
  expect(created).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^mortise_\w{64}\n$/),
    stderr: '',
  });
  expect((await mortise(['api-key', 'revoke', created.stdout.trim()])).status).toBe(0);
});

it('reports a faulty file as JSON, and fails', async () => {
  const { mortise, cwd } = installation();
  writeFileSync(join(cwd, 'bad.csv'), 'Handle,Title,Variant Price\nmug,Mug,abc');
  const { status, stdout } = await mortise(['import', 'bad.csv', '--json']);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { products: 1, warnings: [], errors: [{ row: 2, column: 'Variant Price' }] },
  ]);
});

it.each([
  ['file-not-found', 'nothing.csv', ['import', 'nothing.csv'], {}],
  ['invalid-setting', 'MORTISE_HOLD_SECONDS', ['serve'], { MORTISE_HOLD_SECONDS: 'soon' }],
  ['invalid-setting', 'MORTISE_CURRENCY', ['serve'], { MORTISE_CURRENCY: 'DOLLARS' }],
  [
    'invalid-setting',
    'postgres://',
    ['serve'],
    { MORTISE_DATABASE_URL: 'mysql://db.example/shop' },
  ],
  ['invalid-setting', 'web.port', ['serve', '--port', '99999'], {}],
  ['invalid-config-file', 'nothing.json', ['serve'], { MORTISE_CONFIG: 'nothing.json' }],
  ['usage', '--role', ['api-key', 'create'], {}],
])('fails with %s, naming %s, and creates nothing', async (code, cause, args, settings) => {
  const { mortise, cwd } = installation(settings);
  const { status, stdout, stderr } = await mortise(args);
  expect([status, stdout, readdirSync(cwd)]).toEqual([1, '', []]);
  expect(stderr).toMatch(new RegExp(`^error \\[${code}\\]: .*${cause}.*\\n$`));
});

it('names a port that is in use, and seeds nothing', async () => {
  const { port } = new URL((await installation().serve()).url);
  const { mortise, serve } = installation();
  const { status, stderr } = await mortise(['serve', '--demo', '--port', port]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(`^error \\[port-in-use\\]: Port ${port} .*\\n$`),
  ]);
  expect((await (await serve()).api.get('/api/products')).body.items).toEqual([]);
});

it('exports with the command, to its output or to a file that a failure leaves whole', async () => {
  const [first, second] = [installation(), installation()];
  writeFileSync(join(first.cwd, 'in.csv'), 'name;price;sku\nCrème Jug;33,61;J-1');
  await first.mortise(['import', 'in.csv']);
  const file = join(second.cwd, 'out.csv');
  await first.mortise(['export', file]);
  expect((await first.mortise(['export', file, '--from', 'May'])).stderr).toContain(
    '"May" is not a day',
  );
  expect(readdirSync(second.cwd)).toEqual(['out.csv']);
  await second.mortise(['import', 'out.csv']);
  expect((await second.mortise(['export'])).stdout).toBe(readFileSync(file, 'utf8'));
  expect(readFileSync(file, 'utf8')).toContain(',33.61,');
  expect(await second.mortise(['export', '--skus', 'J-1, none'])).toMatchObject({
    stdout: expect.stringContaining('J-1,Crème Jug,,http://127.0.0.1:3000/products/creme-jug'),
    stderr: expect.stringContaining('"none"'),
  });
});

it('runs the commands that modules bring, while they are on', async () => {
  const { mortise, serve } = installation();
  expect(await mortise(['news', 'add', 'Open again', '--author', 'The workshop'])).toMatchObject({
    stdout: '/news/1\n',
  });
  expect(
    (await mortise(['news', 'add', 'x'], { MORTISE_MODULES_DISABLE: 'news' })).stderr,
  ).toContain("unknown command 'news'");
  expect((await mortise(['--help'])).stdout).toMatch(
    /^ {2}admin .*^ {2}news |^ {2}news .*^ {2}admin /ms,
  );
  const made = await mortise(['admin', 'create', 'owner@example.com']);
  const visitor = visitorAt((await serve()).url);
  expect(
    (
      await visitor.submit('/admin/sign-in?next=/admin/news', {
        email: 'owner@example.com',
        password: made.stdout.trim(),
      })
    ).text,
  ).toContain('Open againThe workshop');
});

it("reads each of Magento's store views as --store-view says", async () => {
  const { mortise, cwd } = installation();
  const rows = 'P,,Peg,2\nP,alpine,Chlüppli,\nP,paris,Pince,';
  writeFileSync(join(cwd, 'in.csv'), `sku,store_view_code,name,price\n${rows}`);
  const flags = ['--store-view', 'alpine=de-CH', '--store-view', 'paris=fr'];
  expect(await mortise(['import', 'in.csv', ...flags])).toMatchObject({ status: 0, stderr: '' });
  expect((await mortise(['export'])).stdout).toMatch(
    /Title \/ de-CH,.*Title \/ fr,.*,Chlüppli,.*,Pince,/s,
  );
});
