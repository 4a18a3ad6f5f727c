import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import {
  chromiumPath,
  fillCheckout,
  openBrowser,
  press,
  requoted,
  seriousFindings,
  textOf,
} from './browser.fixture.js';
import { openShop } from './shop.fixture.js';

const MARKUP = '<img src=x><b>Ada</b>';

describe.runIf(chromiumPath).each(databases)('in Chromium, on $name', ({ newUrl }) => {
  it('sells an engraved mug and a bundle, for a gift card and the rest on delivery', async () => {
    const { servers, admin, ids, lines, sales, stockOf, mortise } = await openShop(
      await newUrl(),
      { mug: 5, set: 0 },
      { MORTISE_ON_DELIVERY_COUNTRIES: 'US', MORTISE_ON_DELIVERY_FEE: '250' },
    );
    const engraving = { name: 'engraving', label: 'Engraving', maxLength: 30, price: 300 };
    await admin.put('/api/admin/personalisation/mug', { fields: [engraving] });
    await admin.put(`/api/admin/bundles/${ids.set}`, { parts: lines(['mug', 2]).lines });
    const card = (await admin.post('/api/admin/gift-cards', { amount: 1500 })).body;

    const phone = { viewport: { width: 360, height: 740 } };
    const page = await (await openBrowser(servers[0].url))(phone);
    await page.goto('/products/mug');
    await page.getByLabel('Engraving').fill(MARKUP);
    await press(page, 'Add to basket');
    await page.goto('/products/set');
    await press(page, 'Add to basket');
    expect(await textOf(page)).toMatch(/Engraving: <img src=x><b>Ada<\/b>.*contains: 2 × The mug/s);

    await press(page, 'Check out');
    await fillCheckout(page);
    await page.getByLabel('Order note').fill(`${MARKUP}\nRing twice.`);
    await page.getByLabel('Gift card code').fill(card.code);
    await press(page, 'Apply: Gift card');
    await page.getByRole('radio', { name: /on delivery/i }).check();
    await requoted(page);
    expect(await textOf(page)).toMatch(/Left to pay\s+\$30\.50.*total is now \$45\.50/s);
    expect(await page.content()).not.toContain(card.code);
    expect(await seriousFindings(page)).toEqual([]);
    await press(page, 'Place order');

    const text = await textOf(page);
    expect(text).toMatch(/^Thank you.*Amount due\s+\$30\.50.*Gift card ending in \w+\s+\$15\.00/s);
    expect(text).toContain(`Order note: ${MARKUP}\nRing twice.`);
    expect(text).toContain(`Engraving: ${MARKUP}`);
    expect(await page.locator('main img, main b').count()).toBe(0);
    expect(await sales()).toMatchObject([
      { status: 'completed', totals: { fees: 250, total: 4550 } },
    ]);
    expect((await stockOf('mug')).available).toBe(2);
    expect((await admin.get(`/api/admin/gift-cards/${card.id}`)).body.balance).toBe(0);
    expect((await mortise(['audit'])).status).toBe(0);
  });
});
