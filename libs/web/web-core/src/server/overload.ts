import { MortiseError } from '@mortise/modules';
import type { FastifyInstance } from 'fastify';

/**
 * Refuses a request while its route has `most` in progress. Each route is counted apart, so
 * checkouts that wait for a slow provider keep nobody from browsing.
 */
export function refuseOverload(app: FastifyInstance, most: number): void {
  const inProgress = new Map<string | undefined, number>();

  // A request counts once its body has arrived, so that slow senders cannot fill a route.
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
    // With SQLite each request ends before the next begins, so the count would never pass 1.
    // Counting down in the next turn of the event loop makes requests that arrived together add up.
    raw.once('close', () =>
      setImmediate(() => inProgress.set(url, (inProgress.get(url) ?? 1) - 1)),
    );
    done();
  });
}
