import { describe, expect, it } from 'vitest';
import {
  chromiumPath,
  fillCheckout,
  openBrowser,
  press,
  seriousFindings,
  textOf,
} from './browser.fixture.js';
import { installation } from './shop.fixture.js';

describe.runIf(chromiumPath)('in Chromium', () => {
  it(
    'a merchant imports a file, a customer buys from it, and the merchant ships and refunds, on pages that axe passes',
    { timeout: 240_000 },
    async () => {
      const server = await installation().serve(['--demo']);
      const [, email, password] = /as (\S+) with the password (\S+)/.exec(server.greeting);
      const newPage = await openBrowser(server.url);
      const [merchant, customer] = [
        await newPage(),
        await newPage({ viewport: { width: 375, height: 700 } }),
      ];
      const findings = [];
      const check = async (page) => findings.push(...(await seriousFindings(page)));

      await merchant.goto('/admin/import');
      await check(merchant);
      await merchant.getByLabel('E-mail').fill(email);
      await merchant.getByLabel('Password').fill(password);
      await press(merchant, 'Sign in');
      await merchant.getByLabel('CSV or').setInputFiles({
        name: 'new.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from('Name,Price,Stock\nBench Hook,15.00,4\n'),
      });
      await press(merchant, 'Preview');
      expect(await textOf(merchant)).toContain('1 new, 0 changed');
      await check(merchant);
      await press(merchant, 'Import now');

      await customer.goto('/account');
      await press(customer, 'Open an account');
      await check(customer);
      await customer.getByLabel('Full name').fill('Test Shopper');
      await customer.getByLabel('E-mail').fill('shopper@example.com');
      await customer.getByLabel('Password').fill('correct horse');
      await press(customer, 'Open an account');
      await customer.getByLabel('Search products').fill('hook');
      await Promise.all([customer.waitForEvent('load'), customer.keyboard.press('Enter')]);
      await press(customer, 'Bench Hook');
      await customer.getByLabel('Quantity').fill('2');
      await press(customer, 'Add to basket');
      await check(customer);
      await press(customer, 'Check out');
      expect(await customer.getByLabel('E-mail').inputValue()).toBe('shopper@example.com');
      await fillCheckout(customer);
      await check(customer);
      await customer.getByLabel('Test payment').check();
      await press(customer, 'Place order');
      await press(customer, 'Approve');

      await merchant.goto('/admin');
      await check(merchant);
      await press(merchant, '1001');
      await check(merchant);
      await merchant.getByLabel('Tracking number').fill('TRACK-7');
      await press(merchant, /^Ship$/);
      await merchant.getByText('Pay money back').click();
      await merchant.getByLabel('Or an amount').fill('5');
      await press(merchant, /^Refund$/);
      expect(await textOf(merchant)).toContain('Sale 1001: refunded $5.00.');

      await press(customer, 'Account');
      await check(customer);
      await press(customer, 'Order 1001');
      expect(await textOf(customer)).toMatch(
        /on its way.*\$30\.00 paid.*\$5\.00 has been refunded.*2 × Bench Hook.*TRACK-7/s,
      );
      await check(customer);

      for (const path of [
        '/',
        '/categories/marking-out?f.tag=walnut',
        '/products/mortise-chisel',
        '/news',
        '/nothing',
      ])
        await customer.goto(path).then(() => check(customer));
      for (const path of [
        'sales',
        'products',
        'products/mortise-chisel',
        'stock',
        'coupons/-/new',
        'keys',
        'modules',
      ])
        await merchant.goto(`/admin/${path}`).then(() => check(merchant));
      expect(findings).toEqual([]);
    },
  );
});
