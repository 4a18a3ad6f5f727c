import { Database, provideSchema } from '@mortise/database';
import {
  Logger,
  ScopeSettings,
  SettingScopes,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { AmountHolder } from '@mortise/money';
import { MarketDirectory } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  Pictures,
  SettingChoices,
  SetupStep,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-core';
import { createApiRoutes } from './api-routes.js';
import { checklist, createChecklistScreens } from './checklist/checklist.js';
import { ownSteps } from './checklist/steps.js';
import { german } from './german.js';
import { setupSchema } from './migrations.js';
import { RunningSettings } from './running-settings.js';
import { createScopeSettings } from './saving/in-scope.js';
import { createMarketScreens } from './screens/market-screens.js';
import { createSettingsScreens } from './screens/settings-screens.js';
import { PATH, PERMISSION } from './sections.js';
import { StoredSettings, createStoredSettings } from './stored-settings.js';

const storing = {
  database: Database,
  logger: Logger,
  store: StoredSettings,
  running: RunningSettings,
  owners: SettingScopes,
};
const saving = { ...storing, holders: AmountHolder, markets: ifProvided(MarketDirectory) };
const forms = { ...saving, pictures: ifProvided(Pictures), offered: SettingChoices };
const steps = { database: Database, steps: SetupStep };

/** Lets a merchant set the shop up in the admin. */
export const setupModule: Module = defineModule({
  name: 'setup',
  provides: [
    provideSchema(setupSchema),
    provide(StoredSettings, { uses: { database: Database }, create: createStoredSettings }),
    provide(ScopeSettings, { uses: storing, create: createScopeSettings }),
    provide(ApiRoutes, { uses: saving, create: createApiRoutes }),
    provide(AdminScreens, { uses: forms, create: createSettingsScreens }),
    provide(AdminScreens, { uses: forms, create: createMarketScreens }),
    ...ownSteps,
    provide(AdminScreens, { uses: steps, create: createChecklistScreens }),
    fillSlot(slots.adminDashboardTop, steps, checklist),
    ...providePermissions({
      [PERMISSION]: 'Change the settings, including the currency and the bank details',
    }),
    ...provideMenu({
      label: 'Shop settings',
      href: PATH,
      permission: PERMISSION,
      group: 'Settings',
      order: 52,
    }),
    provideTranslations('de', german),
  ],
});
