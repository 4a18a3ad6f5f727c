import { Baskets } from '@mortise/basket';
import { CustomerSignIn, Customers, PasswordResetRequested } from '@mortise/customer';
import { visitorAt } from '@mortise/module-testkit';
import { parseSpecialPrices } from '@mortise/product';
import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openStorefront } from '../storefront.fixture.js';

const [email, password] = [buyer.email, 'correct horse'];

/** `shopper` has registered, with a mug in the basket that is half price for the group `trade`. */
async function open(options) {
  const shop = await openStorefront({
    ...options,
    record: [PasswordResetRequested],
    wanted: { signIn: CustomerSignIn, customers: Customers, baskets: Baskets },
  });
  const { shopper, customers } = shop;
  await shop.product('mug', 1000, { specialPrices: parseSpecialPrices('50% group trade', 'USD') });
  await shopper.submit('/products/mug');
  const account = await shopper.submit('/account/register', {
    name: 'Test Shopper',
    email,
    password,
  });
  const [{ customerId }] = (await customers.list({ limit: 1 })).items;
  return { ...shop, account, customerId };
}

it('leads a guest through signing in to the page that they asked for', async () => {
  const { address } = await open();
  const form = await visitorAt(address).open('/account/password');
  expect((await form.follow('Open an account')).path).toBe(
    '/account/register?next=%2Faccount%2Fpassword',
  );
  const refused = await form.submit('/sign-in', { email, password: 'wrong horse' });
  expect([refused.status, refused.fields]).toEqual([401, { email, password: '' }]);
  expect((await refused.submit('/sign-in', { password })).path).toBe('/account/password');
});

it('sets a strict cookie, and never redirects to another site', async () => {
  const { address } = await open({ settings: { web: { publicUrl: 'https://shop.example' } } });
  for (const next of ['/\\other.example', 'https://other.example']) {
    const { headers } = await visitorAt(address).send(
      `/account/sign-in?next=${encodeURIComponent(next)}`,
      {
        method: 'POST',
        body: new URLSearchParams({ email, password }),
      },
    );
    expect(Object.fromEntries(headers)).toMatchObject({
      location: '/',
      'content-security-policy': expect.stringMatching(
        /^default-src 'none';(?!.*unsafe).*script-src 'self';/,
      ),
      'set-cookie': expect.stringMatching(/HttpOnly; Secure; SameSite=Lax/),
    });
  }
});

it("gives a customer their group's price for as long as they are signed in", async () => {
  const { shopper, account, customers, customerId, signIn } = await open();
  await customers.update(customerId, { group: 'trade' });
  for (const path of ['/', '/search', '/products/mug'])
    expect((await shopper.open(path)).text).toContain('$5.00');
  expect((await shopper.open('/basket')).text).toContain('Total$5.00');
  const token = shopper.cookies.get('mortise_session');
  expect((await account.submit('/sign-out')).text).toContain('You are signed out.');
  expect(await signIn.customerOf(token)).toBeUndefined();
  expect((await shopper.open('/products/mug')).text).toContain('$10.00');
});

it("leaves a basket's id no rights once the browser's session has ended", async () => {
  const { shopper, baskets, customerId, signIn } = await open();
  const [{ id }] = await baskets.keptFor(customerId);
  const owner = async () => (await baskets.get(id)).customerId;
  expect(await owner()).toBe(customerId);
  await signIn.signOut(shopper.cookies.get('mortise_session'));
  shopper.cookies.set('mortise_basket', id);
  expect((await shopper.open('/basket')).text).toContain('Your basket is empty.');
  expect(await owner()).toBeNull();
  await shopper.submit('/account/sign-in?next=/basket', { email, password });
  expect(await owner()).toBe(customerId);
});

it("changes a customer's details, but only from a form of their own session", async () => {
  const { account, customers, customerId } = await open();
  expect((await account.submit('/account', { name: 'X', formToken: 'other' })).status).toBe(403);
  const changes = { name: 'Another Buyer', company: 'Firm', taxId: 'X1' };
  expect((await account.submit('/account', changes)).fields).toMatchObject(changes);
  expect((await customers.get(customerId)).kind).toBe('business');
});

it('keeps addresses, and offers them at checkout', async () => {
  const { shopper } = await open();
  const add = (more) =>
    shopper.submit('/account/addresses/new', { ...buyer.shippingAddress, ...more });
  expect((await add({ city: '' })).text).toContain('Enter a town or city');
  const home = await (await add()).follow('Change');
  await home.submit(home.path, { city: 'Hometown' });
  await add({ city: 'Worktown' });
  const checkout = await shopper.open('/checkout');
  const idOf = (city) =>
    new RegExp(`value="([^"]+)"[^>]*>1 Example Street, ${city}`).exec(checkout.html)[1];
  for (const city of ['Hometown', 'Worktown'])
    expect((await checkout.submit('/checkout', { address: idOf(city) })).fields).toMatchObject({
      email,
      city,
    });
  expect((await home.submit(home.path, { remove: 'yes' })).text).toMatch(
    /^(?!.*Hometown).*Worktown/s,
  );
});

it("keeps one customer's sales and addresses from another, and from whoever uses the browser next", async () => {
  const { shopper: first, address } = await open();
  await first.submit('/checkout', { ...buyer.shippingAddress, line1: '7 Private Lane' });
  const account = await first.open('/account');
  const { path } = await account.follow('Change');
  expect(account.text).toContain('Order 1001 January 1, 2030Paid $10.00');
  expect(await (await first.send('/account/export')).text()).toMatch(/1001/);

  const second = visitorAt(address);
  const { text, fields } = await second.submit('/account/register', {
    name: 'B',
    email: 'b@example.com',
    password,
  });
  expect(text).not.toMatch(/1001|Private/);
  expect(await (await second.send('/account/export')).text()).not.toMatch(/1001|Private/);
  expect((await second.open(path)).status).toBe(404);
  const body = new URLSearchParams({ formToken: fields.formToken, remove: 'yes' });
  await second.open(path, { method: 'POST', body });
  expect((await first.open('/account')).text).toContain('Private');

  await account.submit('/sign-out');
  expect((await first.open('/checkout')).path).toBe('/basket');
});

it('resets a password with a mailed code, which ends the other sessions', async () => {
  const { shopper, address, events, signIn, customerId } = await open();
  const forgetful = visitorAt(address);
  const asked = await forgetful.submit('/account/forgot', { email });
  expect(asked.text).toContain('If there is such an account');
  expect(await events()).toMatchObject([{ payload: { customerId } }]);
  const { token } = await signIn.issueResetToken(customerId);
  const done = await forgetful.submit(`/account/reset?token=${token}`, {
    password: 'another horse',
  });
  expect([done.path, (await shopper.open('/account')).path]).toEqual([
    '/account',
    '/account/sign-in?next=%2Faccount',
  ]);
});

it('changes the password and erases the account, for whoever knows the password', async () => {
  const { shopper, customers } = await open();
  const change = (current) =>
    shopper.submit('/account/password', { current, password: 'another horse' });
  expect((await change('wrong horse')).status).toBe(401);
  expect((await change(password)).text).toContain('Your password is changed.');
  const erase = (given) => shopper.submit('/account/erase', { password: given });
  expect((await erase(password)).status).toBe(401);
  expect((await erase('another horse')).text).toContain('Your account is deleted.');
  expect([
    shopper.cookies.has('mortise_session'),
    (await customers.list({ limit: 1 })).items,
  ]).toEqual([false, []]);
});

it.each([
  ['sign-in', 401],
  ['forgot', 200],
  ['register', 400],
])('limits the tries at /account/%s', async (page, status) => {
  const { shopper } = await openStorefront({ settings: { web: { rateLimit: true, maxTries: 1 } } });
  const attempt = async () =>
    (await shopper.submit(`/account/${page}`, { email, password: 'short' })).status;
  expect([await attempt(), await attempt()]).toEqual([status, 429]);
});
