import { Database, sharedReads } from '@mortise/database';
import { serveModule } from '@mortise/module-testkit';
import { RecurringJob, defineModule, oneService, provide } from '@mortise/modules';
import { receiveHttp } from '@mortise/testing';
import { Routes, webCoreModule } from '@mortise/web-core';
import { tracingModule } from './index.js';
import { Tracer } from './tracer.js';

const Desk = oneService('Desk');

/** A module with one service, a job, and a route that does what the test says. */
const deskModule = (handle) =>
  defineModule({
    name: 'desk',
    provides: [
      provide(Desk, {
        uses: { database: Database },
        create({ database }) {
          const select = (name) =>
            database
              .tables()
              .selectNoFrom(({ lit }) => lit(7).as(name))
              .execute();
          return {
            select,
            change: (name) => database.transaction(() => select(name)),
            share: sharedReads(database, () => select('shared')),
            run: (work) => work(),
          };
        },
      }),
      provide(Routes, {
        uses: { desk: Desk },
        create: ({ desk }) => ({
          register(scope) {
            scope.post('/desk/:id', async ({ params }) => {
              await handle(desk, params.id);
              return {};
            });
          },
        }),
      }),
      provide(RecurringJob, {
        uses: { desk: Desk },
        create: ({ desk }) => ({ name: 'tidy', everySeconds: 60, run: () => desk.select('tidy') }),
      }),
    ],
  });

function spansIn({ body }) {
  return JSON.parse(body).resourceSpans[0].scopeSpans[0].spans.map((span) => ({
    ...span,
    says: Object.fromEntries(
      span.attributes.map(({ key, value }) => [key, Object.values(value)[0]]),
    ),
  }));
}

/** Serves the desk with tracing on. `finish` stops the tracer, and gives what the collector received. */
export async function traced(handle, { url, web, status = () => 200, ...tracing } = {}) {
  const collector = await receiveHttp(status);
  const shop = await serveModule(tracingModule, {
    url,
    beside: [webCoreModule, deskModule(handle)],
    settings: { tracing: { endpoint: collector.url, ...tracing }, web },
    wanted: { tracer: Tracer, desk: Desk },
  });
  async function finish() {
    await shop.server.close();
    await shop.tracer.stop();
    const spans = collector.requests.flatMap(spansIn);
    const pathOf = (span) => {
      const parent = spans.find(({ spanId }) => spanId === span.parentSpanId);
      return parent ? `${pathOf(parent)} > ${span.name}` : span.name;
    };
    return { spans, paths: spans.map(pathOf), bytes: JSON.stringify(collector.requests) };
  }
  return { ...shop, collector, finish };
}
