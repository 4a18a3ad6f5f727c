import { manyService, type Logger, type Service } from '@mortise/modules';
import type { FastifyInstance } from 'fastify';
import { problemOf } from './problem.js';

/** One request that has been answered. It names the route and not the address, because an id in an address can be a secret. */
export interface AnsweredRequest {
  readonly requestId: string;
  readonly method: string;
  /** Such as `/api/sales/:id`. It is undefined if no route matched. */
  readonly route: string | undefined;
  readonly status: number;
  readonly ms: number;
}

/** Told of every request once it has been answered. It must be quick. */
export interface RequestObserver {
  answered(request: AnsweredRequest): void;
}

/** The service through which modules watch requests. */
export const RequestObserver: Service<RequestObserver, 'many'> = manyService('RequestObserver');

export function observeRequests(
  app: FastifyInstance,
  logger: Logger,
  observers: readonly RequestObserver[],
): void {
  app.addHook('onRequest', ({ id }, reply, done) => {
    reply.header('x-request-id', id);
    done();
  });
  app.addHook('onError', ({ id }, _reply, error, done) => {
    const isOurFault =
      problemOf(error).status === 500 || (error.code === 'database-unavailable' && error.cause);
    if (isOurFault) logger.error({ requestId: id, err: error }, 'A request failed.');
    done();
  });
  app.addHook('onResponse', ({ id, method, routeOptions }, { statusCode, elapsedTime }, done) => {
    const ms = Math.round(elapsedTime * 10) / 10;
    const request = { requestId: id, method, route: routeOptions.url, status: statusCode, ms };
    logger.info(request, 'request');
    for (const observer of observers) observer.answered(request);
    done();
  });
}
