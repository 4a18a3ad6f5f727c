import { buyer, closeAfter } from '@mortise/testing';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

export const chromiumPath = process.env.MORTISE_TEST_CHROMIUM;

/** Each call of the result is another shopper. None can reach anything but this machine. */
export async function openBrowser(baseURL) {
  const args = [
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--disable-quic',
    '--no-proxy-server',
  ];
  const browser = closeAfter(await chromium.launch({ executablePath: chromiumPath, args }));
  return async (options) => (await browser.newContext({ baseURL, ...options })).newPage();
}

export const textOf = (page) => page.locator('main').innerText();

/** Clicks a button or a link, and waits for the page that it leads to. */
export async function press(page, name) {
  const target = page.getByRole('button', { name }).or(page.getByRole('link', { name }));
  await Promise.all([page.waitForEvent('load'), target.first().click()]);
}

/** Waits until checkout's script, if it runs, has shown the total for what was typed. */
export const requoted = (page) => page.locator('form[data-checkout]:not([aria-busy])').waitFor();

export async function fillCheckout(page, changes) {
  const { country, ...fields } = { email: buyer.email, ...buyer.shippingAddress, ...changes };
  for (const [name, value] of Object.entries(fields))
    await page.locator(`[name=${name}]`).fill(value);
  await page.locator('[name=country]').selectOption(country);
  await requoted(page);
}

/** What axe finds serious or critical, and whether the page is wider than its window. */
export async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    `axe.run({ resultTypes: ['violations'], preload: false })`,
  );
  const found = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} ${nodes[0].html}`);
  if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
    found.push('too wide');
  return found.map((finding) => `${page.url()}: ${finding}`);
}
