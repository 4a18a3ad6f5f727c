import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { staffOf, staffing } from './staff.fixture.js';

it('mails the customer for whom staff have entered a sale', async () => {
  const shop = await runningShop(await databases[0].newUrl(), { wanted: staffing });
  const { variantId } = (await shop.product('mug', 1000))();
  const path = '/admin/enter-sale';
  const form = { add: variantId, email: 'bo@example.com', ...buyer.shippingAddress };
  const review = await (await staffOf(shop)).submit(path, form);
  const { text } = await review.submit(path, { place: 'on' });
  expect(text).toContain('entered for a customer.to be paid to be shipped');
  await shop.outbox.dispatch().then(shop.outbox.idle);
  const mails = readdirSync(shop.folder).map((name) => readFileSync(join(shop.folder, name)));
  expect(mails.join()).toMatch(/To: bo@example.com.*1001/s);
});
