import { Catalog, ProductTextEditor } from '@mortise/catalog';
import { Database, provideSchema } from '@mortise/database';
import {
  Clock,
  Logger,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import { MarketDirectory, ProductTexts, RenameListener } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  WebSettings,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-kit';
import { productPanel } from './admin/product-panel.js';
import { createAdminScreens } from './admin/screens.js';
import { createApiRoutes } from './api-routes.js';
import { PERMISSION } from './editing.js';
import { german } from './german.js';
import { LanguageList, createLanguageList } from './language-list.js';
import { translatedContentSchema } from './migrations.js';
import { createMissedRenamesJob } from './missed-renames.js';
import { OfferedLanguages, createOfferedLanguages } from './offered-languages.js';
import { createProductTexts } from './product-texts.js';
import { TextEditor, createTextEditor } from './text-editor.js';
import { createTextStore } from './text-store.js';

const [database, list] = [Database, LanguageList];
const editing = {
  editor: TextEditor,
  texts: ProductTexts,
  catalog: Catalog,
  offered: OfferedLanguages,
};

/** Keeps the catalogue's words in other languages. */
export const translatedContentModule: Module = defineModule({
  name: 'translated-content',
  provides: [
    provideSchema(translatedContentSchema),
    provide(LanguageList, { uses: { database, clock: Clock }, create: createLanguageList }),
    provide(ProductTexts, { uses: { database, list }, create: createProductTexts }),
    provide(RenameListener, { uses: { database }, create: createTextStore }),
    provide(TextEditor, {
      uses: { database, list, catalog: Catalog, logger: Logger },
      create: createTextEditor,
    }),
    provide(ProductTextEditor, { uses: { editor: TextEditor }, create: ({ editor }) => editor }),
    provide(OfferedLanguages, {
      uses: { web: WebSettings, markets: ifProvided(MarketDirectory), texts: ProductTexts },
      create: createOfferedLanguages,
    }),
    provide(RecurringJob, {
      uses: { database, catalog: Catalog, editor: TextEditor },
      create: createMissedRenamesJob,
    }),
    provide(ApiRoutes, { uses: editing, create: createApiRoutes }),
    provide(AdminScreens, { uses: editing, create: createAdminScreens }),
    fillSlot(slots.adminProduct, editing, productPanel),
    ...provideMenu({
      label: 'Translations',
      href: '/admin/translations',
      group: 'Catalogue',
      permission: PERMISSION,
      order: 27,
    }),
    ...providePermissions({ [PERMISSION]: 'Translate products, categories and options' }),
    provideTranslations('de', german),
  ],
});
