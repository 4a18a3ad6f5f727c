import type { IncomingHttpHeaders } from 'node:http';
import { manyService, type Service } from '@mortise/modules';
import type { FastifyInstance, FastifyRequest } from 'fastify';

/** How a request ended. */
export interface RequestOutcome {
  /** It is undefined if the client left before the whole answer was sent. */
  readonly status: number | undefined;
  /** What a hook or the handler threw, if anything. */
  readonly error: unknown;
}

/** A request that has been routed and not yet handled. It names the route and not the address. */
export interface ArrivingRequest {
  readonly method: string;
  /** Such as `/api/sales/:id`. It is undefined if no route matched. */
  readonly route: string | undefined;
  readonly headers: Readonly<IncomingHttpHeaders>;
  /** Whether one of `web.trustedProxies` sent it, and named its client in `X-Forwarded-For`. */
  readonly isFromTrustedProxy: boolean;
  /** It never rejects. */
  readonly outcome: Promise<RequestOutcome>;
}

/** Runs every request inside an asynchronous context, such as that of an `AsyncLocalStorage`. */
export interface RequestWrapper {
  /** Must call `proceed` once. The request's hooks and its handler run in the context of that call. */
  around(request: ArrivingRequest, proceed: () => void): void;
}

/** The service through which modules wrap requests. The first provider is outermost. */
export const RequestWrapper: Service<RequestWrapper, 'many'> = manyService('RequestWrapper');

/** With no wrapper it adds no hook. */
export function wrapRequests(app: FastifyInstance, wrappers: readonly RequestWrapper[]): void {
  if (wrappers.length === 0) return;
  const errors = new WeakMap<FastifyRequest, unknown>();
  app.addHook('onError', (request, _reply, error, done) => {
    errors.set(request, error);
    done();
  });
  app.addHook('onRequest', (request, { raw }, done) => {
    const arriving: ArrivingRequest = {
      method: request.method,
      route: request.routeOptions.url,
      headers: request.headers,
      // The list goes beyond the peer's own address only if the peer is trusted.
      isFromTrustedProxy: (request.ips?.length ?? 0) > 1,
      outcome: new Promise((resolve) => {
        raw.once('close', () => {
          const status = raw.writableFinished ? raw.statusCode : undefined;
          resolve({ status, error: errors.get(request) });
        });
      }),
    };
    const enter = wrappers.reduceRight<() => void>(
      (proceed, wrapper) => () => wrapper.around(arriving, proceed),
      () => done(),
    );
    enter();
  });
}
