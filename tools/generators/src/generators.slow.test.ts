import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { apiAt, buyFirstProduct, buyer, serve, succeed } from '@mortise/testing';
import { expect, it } from 'vitest';
import { missed, workspace } from './workspace.fixture.js';

const ALL_CACHED = /Cache:\s+(\d+)\/\1 hit|for (\d+) out of \2 tasks/;

const roots = [
  'libs/extensions/shopper-notes',
  'libs/extensions/wrapping',
  'libs/payments/payment-cheque',
  'libs/payments/payment-tab',
  'libs/payments/payment-wallet',
];
const names = roots.map((root) => basename(root));
const clientTypes = 'libs/extensions/client/src/openapi.generated.ts';
const updated = [
  'apps/shop/package.json',
  'apps/shop/src/wiring.ts',
  'apps/shop/tsconfig.json',
  'docs/modules.md',
  clientTypes,
  'package-lock.json',
  'tsconfig.json',
];

// A copy, a sync and each check take many seconds, so every kind of library shares one of each.
it(
  'makes libraries that disturb no other, pass every check and work in the shop, with no hand edit',
  { timeout: 900_000 },
  async () => {
    const copy = await workspace({ built: true });
    const { cwd, sh, generate, changed, edit, hashes, affected } = copy;
    const before = await hashes();
    const dryRun = await generate('extension', 'shopper-notes', '--dry-run');
    expect(dryRun.stdout).toContain('CREATE libs/extensions/shopper-notes/');
    expect(await changed()).toEqual([]);

    const several = [
      ['extension', { name: 'shopper-notes' }],
      ['library', { name: 'wrapping', layer: 'extensions' }],
      ['payment-method', { name: 'tab', stored: true }],
      ['payment-method', { name: 'wallet', redirect: true }],
    ].map((one) => JSON.stringify(one));
    const program = 'tools/generators/src/generate-several.fixture.ts';
    await succeed([process.execPath, '--import', 'tsx', program, ...several], copy);
    for (const root of roots) if (!root.endsWith('cheque')) copy.link(root);
    expect(await generate('payment-method', 'cheque')).toMatchObject({ status: 0 });

    expect(await changed()).toEqual([
      ...updated.map((file) => ` M ${file}`),
      ...roots.map((root) => `?? ${root}/`),
    ]);
    // The client learns the extension's routes, and nothing of a payment method.
    const learnt = await sh(`git diff --unified=0 ${clientTypes}`);
    expect(learnt).toContain('/api/admin/shopper-notes/notes');
    expect(learnt).not.toMatch(/\b(cheque|tab|wallet)\b/);
    const touched = [...names, 'client', 'shop'].sort();
    expect(await affected()).toEqual(touched);
    expect(missed(before, await hashes())).toEqual(
      touched.flatMap((name) => [`${name}:build`, `${name}:test`]).sort(),
    );
    for (const root of roots.filter((one) => one.startsWith('libs/payments/'))) {
      const provider = readFileSync(join(cwd, root, 'src/provider.ts'), 'utf8');
      expect(provider.split('\n').length).toBeLessThanOrEqual(30);
    }

    await sh('npm run build');
    await sh(`npm run coverage -- ${names.join(' ')}`);
    await sh(`npx prettier --check ${[...updated, ...roots].join(' ')}`);
    await sh(`npx eslint --max-warnings 0 apps/shop/src/wiring.ts ${roots.join(' ')}`);
    await sh('npm run check:architecture');

    const mortise = (line) => [process.execPath, 'dist/shop/lib/main.js', ...line.split(' ')];
    const env = {
      MORTISE_PAYMENT_WALLET_BASE_URL: 'https://wallet.example',
      MORTISE_PAYMENT_WALLET_API_KEY: 'key',
    };
    const { url } = await serve(mortise('serve --demo --port 0'), { cwd, env });
    for (const method of ['cheque', 'tab']) {
      expect(await buyFirstProduct(url, method)).toMatchObject({
        status: 201,
        body: { status: 'completed', payment: { method } },
      });
    }
    const key = (await succeed(mortise('api-key create --role admin'), copy)).trim();
    const admin = apiAt(url, { authorization: `Bearer ${key}` });
    expect((await admin.get('/api/payment-methods')).body.items).toContainEqual(
      expect.objectContaining({ id: 'wallet' }),
    );
    const note = { email: buyer.email, text: 'Asked for a call.' };
    expect((await admin.post('/api/admin/shopper-notes/notes', note)).status).toBe(201);
    const exported = await admin.get(`/api/admin/personal-data?email=${buyer.email}`);
    expect(JSON.stringify(exported.body)).toContain(note.text);

    // Nx runs a new library's tasks and caches them, until a library below it changes.
    const targets = 'npx nx run-many --targets build,lint,test --projects wrapping';
    await sh(targets);
    expect(await sh(targets)).toMatch(ALL_CACHED);
    edit('libs/kernel/modules/src/module.ts', (text) =>
      text.replace('wraps: [], ...module', `wraps: [], ...module, name: 'broken'`),
    );
    await expect(sh('npx nx test wrapping')).rejects.toThrow(/FAIL.*has all that it needs/);
  },
);
