import type { Database } from '@mortise/database';
import { MortiseError, withinSeconds } from '@mortise/modules';
import type { FastifyInstance } from 'fastify';

const PATIENCE_SECONDS = 5;

/** Liveness leaves the database out, since restarting the shop would not bring that back. */
export function serveHealth(app: FastifyInstance, database: Database): void {
  app.get('/health/live', () => ({ status: 'ok' }));

  app.get('/health', async () => {
    await withinSeconds(PATIENCE_SECONDS, database.ping()).catch(() => {
      throw new MortiseError(
        'unavailable',
        'database-unavailable',
        'The database does not answer.',
      );
    });
    return { status: 'ok' };
  });
}
