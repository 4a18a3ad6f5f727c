import { join } from 'node:path';
import { buyer, databases, scratchFolder, serve } from '@mortise/testing';
import { expect, it } from 'vitest';

it.each(databases)("sells the site's own teas until none is left, on $name", async ({ newUrl }) => {
  const options = { cwd: scratchFolder(), env: { PORT: '0', DATABASE: await newUrl() } };
  const start = () =>
    serve([process.execPath, join(import.meta.dirname, '../dist/main.js')], options);
  const { url, stop } = await start();
  const post = (address, form) =>
    fetch(address, { method: 'POST', body: new URLSearchParams(form) });
  const buyOolong = () => post(`${url}/baskets`, { tea: 'oolong' });

  const basket = await buyOolong();
  expect(await basket.text()).toContain('pay £9.80 on delivery');
  const order = await post(basket.url, {
    email: buyer.email,
    ...buyer.shippingAddress,
    name: '<b>',
  });
  expect(await order.text()).toContain('Order 1001 is completed</h1>Roasted oolong for &lt;b&gt;');

  await buyOolong();
  expect(await (await buyOolong()).text()).toContain('Roasted oolong is sold out.');
  await stop('SIGKILL');
  expect(await (await fetch((await start()).url)).text()).toContain(
    'Roasted oolong, £9.80, 0 left',
  );
});
