import { Catalog, PictureSubstitutes } from '@mortise/catalog';
import { Database, provideSchema } from '@mortise/database';
import {
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  type Module,
} from '@mortise/modules';
import {
  AdminScreens,
  Pictures,
  provideCommand,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-core';
import { PATH, PERMISSION, createAdminScreens } from './admin-screens.js';
import { copiesOf, createCopier } from './copier.js';
import { german } from './german.js';
import { copiesSchema } from './migrations.js';
import { CopySettings } from './settings.js';

const uses = {
  database: Database,
  clock: Clock,
  catalog: Catalog,
  pictures: ifProvided(Pictures),
  settings: CopySettings,
};

/** Copies products' pictures from other servers into the shop, on request. */
export const pictureCopiesModule: Module = defineModule({
  name: 'picture-copies',
  settings: [CopySettings],
  provides: [
    provideSchema(copiesSchema),
    provide(PictureSubstitutes, {
      uses: { database: Database },
      create: ({ database }) => ({ substitutesFor: (urls) => copiesOf(database, urls) }),
    }),
    provide(RecurringJob, {
      uses,
      create(needs) {
        const copier = createCopier(needs);
        // A server that is told to stop waits for a run, so each is short.
        return { name: 'copy pictures', everySeconds: 2, run: () => copier.work(5) };
      },
    }),
    provide(AdminScreens, { uses, create: createAdminScreens }),
    provideCommand({
      usage: 'pictures copy',
      description: "copy products' pictures from other servers into the shop",
      uses,
      async run(needs) {
        const copier = createCopier(needs);
        await copier.request();
        await copier.work(Infinity);
        const { waiting, copied, failed, failures } = await copier.progress();
        return [
          ...failures.map(({ handle, url, failure }) =>
            `${handle}: ${url}: ${failure}`.replace(/\p{Cc}/gu, ' '),
          ),
          `Copied so far: ${copied}. Failed: ${failed}. Products that another process has claimed: ${waiting}.`,
        ].join('\n');
      },
    }),
    ...providePermissions({ [PERMISSION]: 'Copy imported pictures into the shop' }),
    ...provideMenu({
      label: 'Copy pictures',
      href: PATH,
      permission: PERMISSION,
      group: 'Catalogue',
      order: 39,
    }),
    provideTranslations('de', german),
  ],
});
