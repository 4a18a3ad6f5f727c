import { Database, provideSchema } from '@mortise/database';
import {
  AuditCheck,
  Clock,
  Logger,
  RecurringJob,
  defineModule,
  provide,
  type Module,
} from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import { Checkout, createCheckout } from './checkout.js';
import { checkoutSchema } from './migrations.js';
import { createMoneyAudit } from './money-audit.js';
import { createPurchaseData } from './personal-data.js';
import { CheckoutSettings } from './settings.js';

const needs = {
  database: Database,
  clock: Clock,
  logger: Logger,
  sales: Sales,
  paymentMethods: PaymentMethod,
  settings: CheckoutSettings,
};

/** Takes payment with whichever methods other modules provide. */
export const checkoutModule: Module = defineModule({
  name: 'checkout',
  settings: [CheckoutSettings],
  provides: [
    provideSchema(checkoutSchema),
    provide(Checkout, {
      uses: needs,
      create: createCheckout,
    }),
    provide(AuditCheck, { uses: needs, create: createMoneyAudit }),
    provide(PersonalData, {
      // An unfinished sale must refuse an erasure before any other holder has erased something.
      priority: 1000,
      uses: { sales: Sales, checkout: Checkout },
      create: createPurchaseData,
    }),
    provide(RecurringJob, {
      uses: { checkout: Checkout },
      create: ({ checkout }) => ({
        name: 'reconcile payments',
        everySeconds: 5,
        run: () => checkout.reconcile(),
      }),
    }),
  ],
});
