import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { down, openOrder, paid, saying } from '../orders.fixture.js';

const lockedOut = () => ({ status: 'failed', reason: 'Wrong key.', mayExist: true });

it.each([
  ['fails a refund that is sent for the first time', lockedOut, ['failed', 'failed']],
  ['leaves open a refund that may have been made', down, ['requested', 'succeeded']],
])('a provider that locks the shop out %s', async (_, firstAnswer, states) => {
  const shop = await openOrder(await databases[0].newUrl(), { refund: lockedOut });
  const stateLater = async () => (await shop.wait(60), (await shop.current()).refunds[0].state);
  shop.order.status = 'cancelled';
  shop.card.refund.mockImplementationOnce(firstAnswer);
  await shop.notify(paid());
  const whileLockedOut = await stateLater();
  shop.card.refund.mockImplementation(saying('succeeded'));
  expect([whileLockedOut, await stateLater()]).toEqual(states);
});
