import { Database, provideSchema } from '@mortise/database';
import { Events } from '@mortise/events';
import {
  AuditCheck,
  Clock,
  Logger,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { BuyerDirectory } from '@mortise/pricing';
import { Sales, Shopping } from '@mortise/sale';
import { CheckoutRule } from './checkout-rule.js';
import { Checkout, createCheckout } from './checkout.js';
import { createAppliedStore } from './choices/applied-store.js';
import { PaymentChoices, createPaymentChoices } from './choices/payment-choices.js';
import { Disputes, createDisputes } from './disputes/disputes.js';
import { join } from './join.js';
import { checkoutSchema } from './migrations.js';
import { createMoneyAudit } from './money-audit.js';
import { createAppliedFundsData, createPurchaseData } from './personal-data.js';
import { pruneKeys } from './placing/key-store.js';
import { PurchaseFlag } from './purchase-flag.js';
import { createReconcilingJob, type ReconcilingJob } from './reconciling-job.js';
import { MoneyOwed, createMoneyOwed } from './refunds/money-owed.js';
import { bookOldRefunds, noShopping } from './released.js';
import { CheckoutSettings } from './settings.js';

const needs = {
  database: Database,
  clock: Clock,
  logger: Logger,
  sales: Sales,
  paymentMethods: PaymentMethod,
  partMethods: PartPaymentMethod,
  settings: CheckoutSettings,
  events: ifProvided(Events),
};

/** Takes payment with whichever methods other modules provide. */
export const checkoutModule: Module = defineModule({
  name: 'checkout',
  settings: [CheckoutSettings],
  provides: [
    provideSchema(checkoutSchema),
    provide(Checkout, {
      uses: { ...needs, rules: CheckoutRule, flags: PurchaseFlag },
      create: (met) => bookOldRefunds(join(met)).then(() => createCheckout(met)),
    }),
    provide(PaymentChoices, {
      uses: { ...needs, shopping: ifProvided(Shopping), buyers: ifProvided(BuyerDirectory) },
      create: (met) => createPaymentChoices({ ...met, shopping: met.shopping ?? noShopping }),
    }),
    provide(MoneyOwed, { uses: needs, create: createMoneyOwed }),
    provide(Disputes, { uses: needs, create: createDisputes }),
    // The audit starts after checkout, which brings the books of an upgraded shop up to date.
    provide(AuditCheck, { uses: { ...needs, checkout: Checkout }, create: createMoneyAudit }),
    provide(PersonalData, {
      // An unfinished sale must refuse an erasure before any other holder has erased something.
      priority: 1000,
      uses: { sales: Sales, checkout: Checkout },
      create: createPurchaseData,
    }),
    provide(PersonalData, {
      uses: { database: Database, clock: Clock },
      create: createAppliedFundsData,
    }),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: (met) => ({
        name: 'prune applied funds',
        everySeconds: 3600,
        run: () => createAppliedStore(met).prune(),
      }),
    }),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: (met) => ({
        name: 'prune checkout keys',
        everySeconds: 600,
        run: () => pruneKeys(met),
      }),
    }),
    provide(RecurringJob, {
      uses: { checkout: Checkout, logger: Logger },
      create: createReconcilingJob,
      // The cast is safe: this is the job that `create` made.
      stop: (job) => (job as ReconcilingJob).stop(),
    }),
  ],
});
