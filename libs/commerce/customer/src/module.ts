import { SessionCheck } from '@mortise/basket';
import { Database, provideSchema } from '@mortise/database';
import { Events } from '@mortise/events';
import {
  Clock,
  RecurringJob,
  defineModule,
  provide,
  type Default,
  type Module,
} from '@mortise/modules';
import { PayerDirectory } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { BuyerDirectory } from '@mortise/pricing';
import { AddressBook, createAddressBook } from './address-book.js';
import { AddressRepository } from './address-repository.js';
import { Customers, createCustomers } from './customers.js';
import { EmailVerification, createEmailVerification } from './email-verification.js';
import { customerSchema } from './migrations.js';
import { Privacy, createPrivacy } from './privacy.js';
import { CustomerSignIn, createCustomerSignIn } from './sign-in.js';
import { createSqlAddressRepository } from './sql-addresses.js';
import { createTokenStore } from './token-store.js';

/** Keeps accounts, and tells pricing who is buying and basket who is still signed in. */
export const customerModule: Module = defineModule({
  name: 'customer',
  provides: [
    provideSchema(customerSchema),
    provide(Customers, { uses: { database: Database, events: Events }, create: createCustomers }),
    provide(BuyerDirectory, {
      uses: { customers: Customers },
      create: ({ customers }) => customers,
    }),
    provide(PayerDirectory, {
      uses: { customers: Customers },
      create: ({ customers }) => ({ exists: async (id) => Boolean(await customers.buyerOf(id)) }),
    }),
    provide(CustomerSignIn, {
      uses: { database: Database, clock: Clock, events: Events },
      create: createCustomerSignIn,
    }),
    provide(SessionCheck, {
      uses: { database: Database, clock: Clock },
      create(needs) {
        const tokens = createTokenStore(needs);
        return { isLive: (customerId, sessionId) => tokens.hasSession(customerId, sessionId) };
      },
    }),
    provide(EmailVerification, {
      uses: { database: Database, clock: Clock, events: Events },
      create: createEmailVerification,
    }),
    provide(AddressBook, { uses: { addresses: AddressRepository }, create: createAddressBook }),
    provide(Privacy, {
      uses: { database: Database, addresses: AddressRepository, holders: PersonalData },
      create: createPrivacy,
    }),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: (needs) => ({
        name: "prune customers' sessions",
        everySeconds: 3600,
        run: () => createTokenStore(needs).prune(),
      }),
    }),
  ],
});

/** The default `AddressRepository`, for an app's list of defaults. */
export const sqlAddresses: Default = {
  label: 'SQL',
  provision: provide(AddressRepository, {
    uses: { database: Database },
    create: createSqlAddressRepository,
  }),
};
