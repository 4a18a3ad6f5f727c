import { Database, provideSchema } from '@mortise/database';
import {
  AuditCheck,
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { AmountHolder, MoneySettings, TradedCurrencies } from '@mortise/money';
import { PartPaymentMethod, PayerDirectory } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import {
  AdminScreens,
  ApiRoutes,
  Pages,
  SlotContent,
  WebSettings,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-core';
import { createAmountHolder } from './amount-holder.js';
import { createCardScreens } from './cards/admin-screens.js';
import { createCardRoutes } from './cards/api-routes.js';
import { createBalancePage, createFooterLink } from './cards/balance-page.js';
import { pruneGuesses } from './cards/guesses.js';
import { createCardMethod } from './cards/method.js';
import { accountPanel } from './credit/account-panel.js';
import { createCreditScreens, customerPanel } from './credit/admin-screens.js';
import { createCreditRoutes } from './credit/api-routes.js';
import { createCreditMethod } from './credit/method.js';
import { german } from './german.js';
import { createAuditCheck } from './ledger/audit.js';
import { schema } from './migrations.js';
import { createPersonalData } from './personal-data.js';

const ledger = { database: Database, clock: Clock };
const currencies = { money: MoneySettings, currencies: ifProvided(TradedCurrencies) };
const cards = { ...ledger, ...currencies, web: WebSettings };
const credits = { ...ledger, ...currencies, payers: ifProvided(PayerDirectory) };

/** Offers the part payment methods `gift-card` and `store-credit`. */
export const paymentGiftCardModule: Module = defineModule({
  name: 'payment-gift-card',
  provides: [
    provideSchema(schema),
    provide(AmountHolder, { uses: { database: Database }, create: createAmountHolder }),
    provide(AuditCheck, { uses: { database: Database }, create: createAuditCheck }),
    provide(PersonalData, { uses: credits, create: createPersonalData }),
    provideTranslations('de', german),

    provide(PartPaymentMethod, { uses: cards, create: createCardMethod }),
    provide(ApiRoutes, { uses: cards, create: createCardRoutes }),
    provide(AdminScreens, { uses: cards, create: createCardScreens }),
    provide(Pages, { uses: cards, create: createBalancePage }),
    provide(SlotContent, { uses: ledger, create: createFooterLink }),
    provide(RecurringJob, {
      uses: ledger,
      create: (needs) => ({
        name: 'prune gift card guesses',
        everySeconds: 3600,
        run: () => pruneGuesses(needs),
      }),
    }),

    provide(PartPaymentMethod, { uses: credits, create: createCreditMethod }),
    provide(ApiRoutes, { uses: credits, create: createCreditRoutes }),
    provide(AdminScreens, { uses: credits, create: createCreditScreens }),
    fillSlot(slots.adminCustomer, credits, customerPanel),
    fillSlot(slots.account, credits, accountPanel),

    ...providePermissions({
      'gift-cards.view': 'See gift cards, without their codes',
      'gift-cards.edit': 'Issue, adjust and disable gift cards',
      'store-credit.view': 'See store credit',
      'store-credit.edit': 'Grant and adjust store credit',
    }),
    ...provideMenu(
      {
        label: 'Gift cards',
        href: '/admin/gift-cards',
        group: 'Marketing',
        permission: 'gift-cards.view',
        order: 51,
      },
      {
        label: 'Store credit',
        href: '/admin/store-credit',
        group: 'Marketing',
        permission: 'store-credit.view',
        order: 51,
      },
    ),
  ],
});
