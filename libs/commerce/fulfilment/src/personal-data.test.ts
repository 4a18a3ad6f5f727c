import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { afterSale } from './shop.fixture.js';

it.each(databases)('erases tracking and reasons for returns, on $name', async ({ newUrl }) => {
  const { ship, takeBack, holders, fulfilment, saleId, discrepancies } = await afterSale(
    await newUrl(),
  );
  await ship({ carrier: 'Post', trackingNumber: 'Z-42', trackingUrl: 'https://post.example/Z-42' });
  await takeBack(1, { reason: 'Too small for Ada' });
  const holder = holders.find(({ name }) => name === 'deliveries');

  await holder.erase({ references: ['another sale'] });
  expect(JSON.stringify(await fulfilment.deliveriesOf(saleId))).toMatch(/Z-42.*Ada/);
  await holder.erase({ references: [saleId] });
  expect(await fulfilment.deliveriesOf(saleId)).toMatchObject({
    shipments: [{ carrier: 'Post', trackingNumber: '', trackingUrl: '' }],
    returns: [{ reason: '', restocked: true }],
  });
  expect(await discrepancies()).toEqual([]);
});
