import { serveModule, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import { webCoreModule } from '@mortise/web-core';
import { expect, it } from 'vitest';
import { demoPaymentModule } from './index.js';

const request = {
  attemptId: 'pay_1',
  saleNumber: '1001',
  amount: money(1250, 'USD'),
  returnUrl: 'https://shop.example/return',
  cancelUrl: 'https://shop.example/give-up',
};

async function atTheBank() {
  const { address, methods } = await serveModule(demoPaymentModule, {
    beside: [webCoreModule],
    wanted: { methods: PaymentMethod },
  });
  const [method] = methods;
  const { url, reference } = await method.start(request);
  const shopper = visitorAt(address);
  return {
    shopper,
    page: await shopper.open(new URL(url).pathname),
    outcome: () => method.lookUp({ ...request, reference }),
  };
}

it('shows what is asked for, and pays once the shopper approves', async () => {
  const { page, outcome } = await atTheBank();
  expect(page.text).toContain('Order 1001 asks for $12.50.');
  expect(page.html).toContain(`href="${request.cancelUrl}"`);
  expect(await outcome()).toMatchObject({ status: 'redirect' });

  const { status, headers } = await page.submit('/approve');
  expect([status, headers.get('location')]).toEqual([303, request.returnUrl]);
  expect(await outcome()).toMatchObject({ status: 'paid', amount: request.amount });
});

it('keeps a payment declined, though the shopper goes back and approves it', async () => {
  const { page, shopper, outcome } = await atTheBank();
  await shopper.send(/formaction="(.*?)"/i.exec(page.html)[1], { method: 'POST' });
  await page.submit('/approve');
  expect(await outcome()).toEqual({ status: 'failed', cause: 'declined' });
});

it('says that it has forgotten a payment from before a restart', async () => {
  const { shopper } = await atTheBank();
  const { status, html } = await shopper.open('/test-bank/pay_0');
  expect([status, html]).toEqual([404, expect.stringContaining('forgets its payments')]);
  expect((await shopper.send('/test-bank/pay_0/approve', { method: 'POST' })).status).toBe(404);
});
