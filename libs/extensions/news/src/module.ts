import { Database, provideSchema } from '@mortise/database';
import { Events } from '@mortise/events';
import { Clock, defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import {
  AdminScreens,
  Pages,
  Pictures,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-core';
import { createAdminScreens } from './admin-screens.js';
import { addCommand } from './command.js';
import { german } from './german.js';
import { newsSchema } from './migrations.js';
import { News, createNews } from './news.js';
import { createPages, latestPosts } from './pages.js';
import { NewsSettings } from './settings.js';

/** Publishes posts in the shop. */
export const newsModule: Module = defineModule({
  name: 'news',
  settings: [NewsSettings],
  provides: [
    provideSchema(newsSchema),
    provide(News, { uses: { database: Database, clock: Clock }, create: createNews }),
    provide(Pages, {
      uses: { news: News, database: Database, events: Events, settings: NewsSettings },
      create: createPages,
    }),
    fillSlot(slots.home, { news: News }, latestPosts),
    provide(AdminScreens, {
      uses: { news: News, pictures: ifProvided(Pictures) },
      create: createAdminScreens,
    }),
    ...providePermissions({
      'news.view': 'See posts, also future ones',
      'news.edit': 'Write and remove posts',
    }),
    ...provideMenu(
      { label: 'News', href: '/news', order: 10 },
      { label: 'News', href: '/admin/news', group: 'Content', permission: 'news.view', order: 70 },
    ),
    provideTranslations('de', german),
    addCommand,
  ],
});
