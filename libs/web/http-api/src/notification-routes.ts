import { z } from 'zod';
import type { Api } from '@mortise/web-kit';
import type { ApiNeeds } from './api.js';

/** A signature covers the body's exact bytes, so the route has a scope in which nothing parses them. */
export async function notificationRoutes(parent: Api, { checkout }: ApiNeeds): Promise<void> {
  await parent.register((api: Api, _options, done) => {
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) =>
      parsed(null, body),
    );
    api.post(
      '/api/payments/:method/notifications',
      {
        config: { repeatable: true },
        schema: {
          operationId: 'receiveNotification',
          summary: "Takes a payment provider's signed notification, and answers once it is stored",
          params: z.object({ method: z.string() }),
          response: { 200: z.object({ received: z.literal(true) }) },
        },
      },
      async ({ params, body, headers }) => {
        await checkout.notify(params.method, {
          body: Buffer.isBuffer(body) ? body : Buffer.alloc(0),
          headers: Object.fromEntries(
            Object.entries(headers).map(([name, value]) => [name, value?.toString()]),
          ),
        });
        return { received: true as const };
      },
    );
    done();
  });
}
