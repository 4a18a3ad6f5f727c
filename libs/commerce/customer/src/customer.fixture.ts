import { startModule } from '@mortise/module-testkit';
import { SessionCheck } from '@mortise/basket';
import {
  CustomerSignIn,
  Customers,
  EmailVerification,
  Privacy,
  customerModule,
  sqlAddresses,
} from './index.js';

export const [email, password] = ['a@example.com', 'a long password'];

export const codeOf = (promise) =>
  promise.then(
    () => 'done',
    ({ code }) => code,
  );

/** The module, with one account that has just been registered. */
export async function openAccount(options) {
  const shop = await startModule(customerModule, {
    ...options,
    defaults: [sqlAddresses],
    wanted: {
      signIn: CustomerSignIn,
      customers: Customers,
      verification: EmailVerification,
      privacy: Privacy,
      sessions: SessionCheck,
    },
  });
  const session = await shop.signIn.register({ email, password, name: 'A' });
  return { ...shop, session, id: session.customer.customerId };
}
