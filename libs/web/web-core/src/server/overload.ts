import { MortiseError } from '@mortise/modules';
import type { FastifyInstance } from 'fastify';

/**
 * Refuses a request while its route has `most` in progress. Each route is counted apart, so
 * checkouts that wait for a slow provider keep nobody from browsing.
 */
export function refuseOverload(app: FastifyInstance, most: number): void {
  const inProgress = new Map<string | undefined, number>();

  // Only once the body has come, so that a slow sender takes up no place.
  app.addHook('preValidation', ({ routeOptions: { url } }, { raw }, done) => {
    const count = inProgress.get(url) ?? 0;
    if (count >= most || raw.destroyed) {
      return done(
        new MortiseError(
          'unavailable',
          'overloaded',
          'The shop is very busy. Try again in a moment.',
        ),
      );
    }
    inProgress.set(url, count + 1);
    // SQLite answers without yielding, so its queue is the requests read in one turn of the event loop.
    raw.once('close', () =>
      setImmediate(() => inProgress.set(url, (inProgress.get(url) ?? 1) - 1)),
    );
    done();
  });
}
