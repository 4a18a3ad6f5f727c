import { Checkout, PaymentChoices } from '@mortise/checkout';
import { Database, provideSchema } from '@mortise/database';
import {
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  wrap,
  type Module,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { DiscountCalculator, DiscountSource } from '@mortise/pricing';
import { Shopping } from '@mortise/sale';
import { createDiscreetCheckout } from './discreet-checkout.js';
import { createDiscreetQuote } from './discreet-quote.js';
import { purchasePrivacySchema } from './migrations.js';
import { createRefusalStore } from './refusal-store.js';

const uses = { database: Database, clock: Clock };

/** Keeps quotes and refused checkouts from telling a stranger who has bought. */
export const purchasePrivacyModule: Module = defineModule({
  name: 'purchase-privacy',
  provides: [
    provideSchema(purchasePrivacySchema),
    provide(PersonalData, {
      uses,
      create: ({ database }) => ({
        name: 'refused checkouts',
        erase: (person) => createRefusalStore(database).forget(person),
      }),
    }),
    provide(RecurringJob, {
      uses,
      create: ({ database, clock }) => ({
        name: 'prune refused checkouts',
        everySeconds: 3600,
        run: () => createRefusalStore(database).prune(clock.now()),
      }),
    }),
  ],
  wraps: [
    wrap(Shopping, {
      order: 100,
      uses,
      create: (needs) => ({ getBasket: { around: createDiscreetQuote(needs) } }),
    }),
    wrap(Checkout, {
      order: 100,
      uses: {
        ...uses,
        shopping: Shopping,
        choices: ifProvided(PaymentChoices),
        discounts: DiscountCalculator,
        discountSources: DiscountSource,
      },
      create: (needs) => ({ submit: { around: createDiscreetCheckout(needs) } }),
    }),
  ],
});
