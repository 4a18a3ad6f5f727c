import { visitorAt } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { details, openStorefront } from '../storefront.fixture.js';

const login = { email: details.email, password: 'correct horse' };

/** A customer with two mugs in the basket on their laptop, and a phone that is not signed in. */
async function open() {
  const shop = await openStorefront();
  const [mug, jug] = [await shop.product('mug', 1000), await shop.product('jug', 1000)];
  const [laptop, phone] = [shop.shopper, visitorAt(shop.address)];
  await laptop.submit('/account/register', { name: 'Ann', ...login });
  await laptop.submit('/products/mug', { quantity: 2 });
  const signIn = () => phone.submit('/account/sign-in?next=/basket', login);
  return { mug, jug, laptop, phone, signIn };
}

it("joins a guest's basket with the account's, says so, and leaves nothing behind on signing out", async () => {
  const { mug, laptop, phone, signIn } = await open();
  await phone.submit('/products/mug');
  await phone.submit('/products/jug');
  await phone.submit('/checkout', { ...details, leave: 'sign-in' });
  expect((await signIn()).text).toMatch(/^We have added the items.*Total\$30\.00/);
  expect((await mug.stock()).ongoing).toBe(2);
  expect((await laptop.open('/checkout')).fields).toMatchObject(details);

  await phone.submit('/account', {}, '/sign-out');
  expect([...phone.cookies.keys()]).toEqual([]);
  expect((await laptop.open('/basket')).text).toContain('Total$30.00');
});

it('makes one sale of a basket that two devices order, and shows it as unpaid first', async () => {
  const { mug, laptop, phone, signIn } = await open();
  await signIn();
  const forms = [await laptop.open('/checkout'), await phone.open('/checkout')];
  const order = { ...details, paymentMethod: 'invoice' };
  const [first, second] = await Promise.all(forms.map((form) => form.submit('/checkout', order)));
  expect([first.path, second.path]).toEqual([expect.stringMatching(/^\/sales/), first.path]);
  expect(await mug.stock()).toMatchObject({ committed: 2, ongoing: 0 });
  expect((await phone.open('/basket')).text).toContain('Your basket is empty.');
  expect((await phone.open('/account')).text).toMatch(
    /Order 1001 is not paid yetAmount due\$20\.00Due by.*Your orders.*Payment due/,
  );
});

it('orders no goods that another device has put in, even at the same total', async () => {
  const { mug, laptop, phone, signIn } = await open();
  const form = await laptop.open('/checkout');
  await (await signIn()).submit('/basket', { fewer: mug.id });
  await phone.submit('/products/jug');
  const review = await form.submit('/checkout', details);
  expect(review.text).toMatch(/1 × jug.*Your basket has changed, and the total is \$20\.00/);
  expect((await review.submit('/checkout')).text).toMatch(/^Thank you for your order/);
});
