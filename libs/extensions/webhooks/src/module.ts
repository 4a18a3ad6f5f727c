import { Database, provideSchema } from '@mortise/database';
import { provideListener } from '@mortise/events';
import { Clock, defineModule, ifProvided, type Module } from '@mortise/modules';
import { Sales } from '@mortise/sale';
import { webhooksSchema } from './migrations.js';
import { createPoster } from './post.js';
import { WebhookSettings, published } from './settings.js';

/** Posts events to other systems, once it has endpoints. */
export const webhooksModule: Module = defineModule({
  name: 'webhooks',
  settings: [WebhookSettings],
  provides: [
    provideSchema(webhooksSchema),
    ...provideListener({
      name: 'webhooks',
      events: published,
      channels: {
        settings: WebhookSettings,
        of: ({ endpoints, events }, name) => (events.includes(name) ? Object.keys(endpoints) : []),
      },
      uses: {
        database: ifProvided(Database),
        clock: Clock,
        sales: ifProvided(Sales),
        settings: WebhookSettings,
      },
      create: createPoster,
    }),
  ],
});
