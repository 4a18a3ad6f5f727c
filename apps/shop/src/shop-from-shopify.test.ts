import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  chromiumPath,
  openBrowser,
  press,
  requoted,
  seriousFindings,
  textOf,
} from './browser.fixture.js';
import { installation } from './shop.fixture.js';

const PATIENCE = 60_000;
const owner = 'owner@example.com';
const shopper = { 'E-mail': 'dee@example.com', Password: 'correct horse' };

const products = (old) => `\
Handle,Title,Body (HTML),Vendor,Type,Tags,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Image Src,Variant Image,Status
tee,Trail Tee,<p>Soft cotton.</p>,Buckeye & Co.,Shirts,Summer Sale,Color,Navy,Size,S,shopify,0,28.00,${old}/navy,${old}/navy,active
tee,,,,,,,Navy,,M,shopify,5,28.00,${old}/red,${old}/navy,
tee,,,,,,,Red,,M,shopify,4,30.00,,${old}/red,
mug,Diner Mug,,Lakeside,Mugs,Summer Sale,Title,Default Title,,,shopify,3,14.50,${old}/navy,,draft
cap,Ball Cap,,Lakeside,Hats,,Title,Default Title,,,shopify,9,22.00,,,active
`;
const customers = `\
First Name,Last Name,Email,Default Address Address1,Default Address City,Default Address Province Code,Default Address Country Code,Default Address Zip
Ann,Lee,ann@example.com,1 High St,Columbus,OH,US,'43215
Bo,Roy,bo@example.com,2 King St,Toronto,ON,CA,M5H 1A1
`;

/** The former shop's server, with two pictures. */
async function oldServer() {
  const files = { '/navy': 'shop.webp', '/red': 'modules.webp' };
  const server = createServer(({ url }, response) =>
    response.end(readFileSync(join(import.meta.dirname, '../../../docs/pictures', files[url]))),
  );
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { place: `127.0.0.1:${server.address().port}`, close };
}

async function submit(page, fields, button) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value);
  if (!button) return;
  const target = page.locator('main').getByRole('button', { name: button, exact: true });
  await Promise.all([page.waitForEvent('load'), target.click()]);
}

async function upload(page, text, ...buttons) {
  const file = { name: 'export.csv', mimeType: 'text/csv', buffer: Buffer.from(text) };
  await page.locator('[type=file]').setInputFiles(file);
  for (const button of buttons) await press(page, button);
}

/** Retries until the page's words, with single spaces between them, contain these. */
const shows = (page, words) =>
  expect
    .poll(async () => (await textOf(page)).replace(/\s+/g, ' '), { timeout: PATIENCE })
    .toContain(words);

describe.runIf(chromiumPath)('in Chromium', () => {
  it(
    'a US shop moves from Shopify, and sells to Ohio with scripts and to Ontario without',
    { timeout: 400_000 },
    async () => {
      const old = await oldServer();
      const shop = installation({ MORTISE_PICTURE_COPIES_ALLOWED: old.place });
      const [server, created] = await Promise.all([
        shop.serve(),
        shop.mortise(['admin', 'create', owner]),
      ]);
      const password = created.stdout.trim();
      const newPage = await openBrowser(server.url);
      const findings = [];
      const check = async (page) => findings.push(...(await seriousFindings(page)));
      async function device(path, options) {
        const page = await newPage({ locale: 'en-US', ...options });
        page.setDefaultTimeout(PATIENCE);
        page.on('pageerror', ({ message }) => findings.push(message));
        await page.goto(path);
        return page;
      }

      // The merchant sets up.
      const merchant = await device('/admin/setup/shop');
      await submit(merchant, { 'E-mail': owner, Password: password }, 'Sign in');
      await submit(merchant, { Name: 'Lakeside Goods' }, 'Save');
      await merchant.goto('/admin/tax/-/new');
      const ohio = { Country: 'US', Region: 'Ohio', Percent: '7.25', Name: 'Sales tax' };
      await submit(merchant, ohio, 'Save');
      for (const rate of [
        { Name: 'Ground', Zone: 'US', Price: '$6.95' },
        { Name: 'Canada Post', Zone: 'CA', Price: '15' },
      ]) {
        await merchant.goto('/admin/shipping/-/new');
        await submit(merchant, rate, 'Save');
      }

      // Products, pictures and customers move in.
      await merchant.goto('/admin/import');
      await upload(merchant, products(`http://${old.place}`), 'Preview');
      await shows(merchant, 'Read as Shopify: 3 new');
      await press(merchant, 'Import now');
      await merchant.goto('/admin/picture-copies');
      await press(merchant, 'Copy the pictures');
      await merchant.goto('/admin/customer-import');
      await upload(merchant, customers, 'Check the file');
      await check(merchant);
      await press(merchant, 'Import these customers');
      await shows(merchant, 'Customers imported: 2.');
      await expect
        .poll(() => merchant.goto('/admin/picture-copies').then(() => textOf(merchant)), {
          timeout: PATIENCE,
          interval: 250,
        })
        .toMatch(/waiting\s+0\s+Pictures copied\s+2\s+Pictures not copied\s+0/);
      await check(merchant);
      old.close();

      // The draft is published, and every price raised.
      await merchant.goto('/admin/products');
      await merchant.getByLabel('Tick Diner Mug').check();
      await check(merchant);
      await press(merchant, 'Preview');
      await press(merchant, 'Apply the change');
      await merchant.goto('/admin/products');
      await merchant.getByLabel('Change many at once').selectOption('All that match the filter');
      await merchant.getByLabel('What to do').selectOption('Raise prices by');
      await submit(merchant, { 'Amount, or percentage with %': '10%' }, 'Preview');
      await shows(merchant, 'Diner Mug $14.50 $15.95');
      await check(merchant);
      await press(merchant, 'Apply the change');
      await shows(merchant, 'Products changed: 3 of 3.');

      // A new password on another device ends the session in which a product is being edited.
      await merchant.goto('/admin/products/mug');
      await check(merchant);
      const office = await device('/admin/password');
      await submit(office, { 'E-mail': owner, Password: password }, 'Sign in');
      await submit(office, { 'Current password': password, 'New password': 'a new one' }, 'Save');
      await submit(merchant, { Name: 'Camp Mug' }, 'Save');
      await submit(merchant, { 'E-mail': owner, Password: 'a new one' }, 'Sign in');
      await check(merchant);
      await press(merchant, 'Send it now');
      await shows(merchant, 'Saved the product “Camp Mug”.');

      // A shopper follows an old link, filters, and picks a variant with no page load.
      const laptop = await device('/account/register');
      await submit(laptop, { 'Full name': 'Dee Fox', ...shopper }, 'Open an account');
      await laptop.goto('/');
      await check(laptop);
      await laptop.goto('/collections/summer-sale');
      await shows(laptop, '2 products');
      await check(laptop);
      await laptop.getByLabel('Buckeye & Co.').check();
      await press(laptop, 'Apply');
      await shows(laptop, '1 product ');
      await press(laptop, 'Trail Tee');
      await shows(laptop, '$30.80');
      await laptop.getByRole('link', { name: 'S (Sold out)' }).waitFor();
      await laptop.evaluate('window.isSamePage = true');
      await laptop.getByLabel('Quantity').fill('2');
      await laptop.getByRole('link', { name: 'Red', exact: true }).click();
      await shows(laptop, '$33.00 Color: Red');
      await shows(laptop, '4 available');
      await laptop.waitForURL(/variant=/);
      expect(await laptop.evaluate('window.isSamePage')).toBe(true);
      await laptop.waitForFunction(
        `[...document.querySelectorAll('[aria-label=Pictures] img')].filter((one) => one.naturalWidth).length === 2`,
      );
      await check(laptop);
      await press(laptop, 'Add to basket');
      await shows(laptop, 'Red / M · $33.00 each $66.00');

      // A phone with no scripts adds to the same basket.
      const phone = await device('/collections/all/products/mug', {
        javaScriptEnabled: false,
        viewport: { width: 390, height: 800 },
      });
      await press(phone, 'Add to basket');
      await phone.goto('/account/sign-in');
      await submit(phone, shopper, 'Sign in');

      // Checkout takes a changed quantity, follows the address, and keeps what was typed.
      await laptop.setViewportSize({ width: 390, height: 800 });
      await laptop.reload();
      await check(laptop);
      await submit(laptop, { 'Quantity of Camp Mug': '2' }, 'Check out');
      expect(await laptop.getByLabel('Country').locator('option').allInnerTexts()).toEqual([
        'Canada',
        'United States',
      ]);
      const street = { 'Full name': 'Dee Fox', 'Street and number': '5 Oak St' };
      await submit(laptop, { ...street, 'Town or city': 'Dayton', 'Postal code': '45402' });
      await laptop.getByLabel('State or region').selectOption('Ohio');
      await shows(laptop, 'Total $112.45');
      await requoted(laptop);
      await check(laptop);
      await press(laptop, 'Change the basket');
      await press(laptop, 'Check out');
      await press(laptop, 'Place order');
      await shows(laptop, '$112.45 is still to pay');
      await shows(laptop, '5 Oak St Dayton, OH 45402');
      await shows(laptop, 'Subtotal $97.90 Ground $6.95 Sales tax');
      await shows(laptop, '$7.60 Total $112.45');
      await check(laptop);

      // The phone's basket is empty now, and its own order goes to Canada.
      await phone.goto('/products/tee');
      await press(phone, /^Red$/);
      await shows(phone, '2 available');
      await press(phone, 'Add to basket');
      await press(phone, 'Check out');
      await phone.getByLabel('Country').selectOption('Canada');
      await submit(phone, { ...street, 'Town or city': 'Toronto', 'Postal code': 'M5H 1A1' });
      await press(phone, 'Update delivery and total');
      await phone.getByLabel('State or region').selectOption('Ontario');
      await press(phone, 'Place order');
      await shows(phone, '$48.00 is still to pay');
      await shows(phone, 'Toronto ON M5H 1A1 Canada');
      await shows(phone, 'Subtotal $33.00 Canada Post $15.00 Total $48.00');

      await merchant.goto('/admin/sales');
      expect(await textOf(merchant)).toMatch(/1002.*\$48\.00.*1001.*\$112\.45/s);
      expect(findings).toEqual([]);
    },
  );
});
