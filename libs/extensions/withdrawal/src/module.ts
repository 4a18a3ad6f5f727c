import { Database, provideSchema } from '@mortise/database';
import { Events } from '@mortise/events';
import {
  Clock,
  defineModule,
  defineSettings,
  provide,
  setting,
  type Module,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales } from '@mortise/sale';
import {
  AdminScreens,
  Pages,
  RateLimits,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-kit';
import { DeclarationStore, createDeclarationStore } from './declaration-store.js';
import { createFormPages } from './form-pages.js';
import { german } from './german.js';
import { letters } from './letters.js';
import { links } from './links.js';
import { marks } from './marks.js';
import { withdrawalSchema } from './migrations.js';
import { createWithdrawalData } from './personal-data.js';
import { QUEUE, createQueueScreens } from './queue-screens.js';

const WithdrawalSettings = defineSettings<{ readonly enabled: boolean }>('withdrawal', {
  enabled: setting.onOff({
    default: false,
    activates: true,
    description: 'Links a form on every page with which shoppers withdraw from a contract.',
    editable: {
      section: 'Consumer rules',
      label: 'Withdrawal function',
      hint: 'Every page then links to a form with which shoppers withdraw. It needs mail to be set up.',
      input: 'on-off',
    },
  }),
});

/** Lets shoppers withdraw from a contract online, once it is switched on. It hands what they declare to `withdrawalQueueModule`. */
export const withdrawalModule: Module = defineModule({
  name: 'withdrawal',
  settings: [WithdrawalSettings],
  provides: [
    provide(Pages, {
      uses: {
        store: DeclarationStore,
        database: Database,
        clock: Clock,
        events: Events,
        sales: Sales,
        limits: RateLimits,
      },
      create: createFormPages,
    }),
    ...links,
    ...provideMenu({
      label: 'Withdrawals',
      href: QUEUE,
      permission: 'withdrawals.view',
      group: 'Sales',
      order: 25,
    }),
  ],
});

/** Keeps, mails and shows the withdrawals that have been received, also after the form is switched off. */
export const withdrawalQueueModule: Module = defineModule({
  name: 'withdrawal-queue',
  provides: [
    provideSchema(withdrawalSchema),
    provide(DeclarationStore, { uses: { database: Database }, create: createDeclarationStore }),
    provide(AdminScreens, {
      uses: { store: DeclarationStore, clock: Clock },
      create: createQueueScreens,
    }),
    provide(PersonalData, {
      uses: { store: DeclarationStore, sales: Sales },
      create: createWithdrawalData,
    }),
    ...letters,
    ...marks,
    ...providePermissions({
      'withdrawals.view': 'See withdrawals',
      'withdrawals.edit': 'Mark withdrawals as handled',
    }),
    provideTranslations('de', german),
  ],
});
