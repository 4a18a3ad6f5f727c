import { Customers, EmailVerification, EmailVerificationRequested } from '@mortise/customer';
import { visitorAt } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { openStorefront } from '../storefront.fixture.js';

const [email, password] = ['a@example.com', 'correct horse'];

it('confirms an address from the mailed link, for whoever can also sign in', async () => {
  const { shopper, address, customers, verification, events } = await openStorefront({
    record: [EmailVerificationRequested],
    wanted: { customers: Customers, verification: EmailVerification },
  });
  const account = await shopper.submit('/account/register', { name: 'A', email, password });
  const form = await account.follow('Confirm your e-mail address');
  expect((await form.submit('/again')).text).toContain('We have sent you another mail.');
  expect(await events()).toHaveLength(2);
  expect((await form.submit('/verify', { token: 'guess' })).alert).toContain('has expired');

  const [{ customerId }] = (await customers.list({ limit: 1 })).items;
  const link = `/account/verify?token=${(await verification.issueToken(customerId)).token}`;
  const filled = await (
    await visitorAt(address).open(link)
  ).submit('/sign-in', { email, password });
  expect((await customers.get(customerId)).isEmailVerified).toBe(false);
  expect((await filled.submit('/verify')).text).toContain('Your e-mail address is confirmed.');
  expect((await shopper.open('/account')).text).not.toContain('Confirm your');
  expect((await shopper.open(link)).path).toBe('/account');
});
