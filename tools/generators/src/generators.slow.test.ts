import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buyFirstProduct, serve, succeed } from '@mortise/testing';
import { expect, it } from 'vitest';
import { missed, workspace } from './workspace.fixture.js';

const ALL_CACHED = /Cache:\s+(\d+)\/\1 hit|for (\d+) out of \2 tasks/;

it('refuses a bad or taken name, and leaves nothing behind, as a dry run does', async () => {
  const { generate, changed } = await workspace();
  for (const [args, message] of [
    [['payment-method', 'Gift Card'], 'not a valid name'],
    [['payment-method', '../up'], 'not a valid name'],
    [['payment-method', 'invoice'], 'taken by libs/payments/payment-invoice'],
    [['payment-method', 'method'], 'taken by libs/commerce/payment-method'],
    [['library', 'shop', '--layer', 'web'], 'taken by apps/shop'],
    [['library', 'gifts', '--layer', 'app'], 'Use one of: kernel, commerce'],
  ]) {
    const { status, stdout, stderr } = await generate(...args);
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(message)]);
  }
  expect((await generate('payment-method', 'cash', '--dry-run')).stdout).toContain(
    'CREATE libs/payments/payment-cash/',
  );
  expect(
    (await generate('library', 'gifts', '--layer', 'extensions', '--dry-run')).stdout,
  ).toContain('CREATE libs/extensions/gifts/');
  expect(await changed()).toEqual([]);
});

it(
  'makes a method that disturbs no other library, passes every check and takes a sale, with no hand edit',
  { timeout: 900_000 },
  async () => {
    const { cwd, sh, generate, changed, edit, hashes, affected } = await workspace({ built: true });
    const bystanders = 'npx nx run-many --targets build,test --projects money';
    await sh(bystanders);
    const before = await hashes();
    expect(await generate('payment-method', 'gift-card')).toMatchObject({ status: 0 });

    expect(await affected()).toEqual(['payment-gift-card', 'shop']);
    expect(missed(before, await hashes())).toEqual([
      'payment-gift-card:build',
      'payment-gift-card:test',
      'shop:build',
      'shop:test',
    ]);
    expect(await sh(bystanders)).toMatch(ALL_CACHED);

    expect(await generate('payment-method', 'wallet', '--redirect')).toMatchObject({ status: 0 });
    expect(await generate('library', 'gift-wrap', '--layer', 'extensions')).toMatchObject({
      status: 0,
    });
    expect(await changed()).toEqual([
      ...[
        'apps/shop/package.json',
        'apps/shop/src/wiring.ts',
        'apps/shop/tsconfig.json',
        'docs/modules.md',
        'package-lock.json',
        'tsconfig.json',
      ].map((file) => ` M ${file}`),
      '?? libs/extensions/gift-wrap/',
      '?? libs/payments/payment-gift-card/',
      '?? libs/payments/payment-wallet/',
    ]);
    for (const name of ['gift-card', 'wallet']) {
      const provider = readFileSync(
        join(cwd, `libs/payments/payment-${name}/src/provider.ts`),
        'utf8',
      );
      expect(provider.split('\n').length).toBeLessThanOrEqual(30);
    }

    const targets =
      'npx nx run-many --targets build,lint,test --projects payment-gift-card,payment-wallet,gift-wrap';
    await sh(targets);
    await sh('npm run coverage -- payment-gift-card payment-wallet gift-wrap');
    await sh(`npx prettier --check ${(await changed()).map((line) => line.slice(3)).join(' ')}`);
    await sh('npx eslint apps/shop/src/wiring.ts');
    for (const script of ['check:architecture', 'check:sync', 'build'])
      await sh(`npm run ${script}`);
    const { url } = await serve(
      [process.execPath, 'dist/shop/lib/main.js', 'serve', '--demo', '--port', '0'],
      { cwd },
    );
    expect(await buyFirstProduct(url, 'gift-card')).toMatchObject({
      status: 201,
      body: { status: 'completed', payment: { method: 'gift-card' } },
    });

    const env = {
      MORTISE_PAYMENT_WALLET_BASE_URL: 'https://wallet.example',
      MORTISE_PAYMENT_WALLET_API_KEY: 'key',
    };
    const modules = await succeed([process.execPath, 'dist/shop/lib/main.js', 'modules'], {
      cwd,
      env,
    });
    expect(modules).toMatch(/PaymentMethod +many +.*payment-gift-card, payment-wallet/);

    // Nx caches all of that, until a library below it changes.
    expect(await sh(targets)).toMatch(ALL_CACHED);
    edit('libs/kernel/modules/src/module.ts', (text) =>
      text.replace('wraps: [], ...module', `wraps: [], ...module, name: 'broken'`),
    );
    await expect(sh('npx nx test gift-wrap')).rejects.toThrow(/FAIL.*has all that it needs/);
  },
);
