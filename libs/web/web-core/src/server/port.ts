import type { FastifyInstance } from 'fastify';

const GRACE_MS = 25_000;

/** A listening socket. It belongs to the Fastify instance that opened it, and can answer through another. */
export interface Port {
  /** Sends every request from now on to `app`, also on connections that are open already. */
  answerWith(app: FastifyInstance): void;
  /** Waits up to 25 seconds for the requests in progress. */
  close(): Promise<void>;
}

export function portOf(opener: FastifyInstance): Port {
  const { server } = opener;
  return {
    answerWith(app) {
      server.removeAllListeners('request');
      server.on('request', (request, response) => app.routing(request, response));
    },

    async close() {
      // Node closes idle connections only once, so one that was busy then would stay open.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await opener.close().finally(() => {
        clearInterval(sweep);
        clearTimeout(deadline);
      });
    },
  };
}
