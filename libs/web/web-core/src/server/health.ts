import type { Database } from '@mortise/database';
import { MortiseError, withinSeconds } from '@mortise/modules';
import type { FastifyInstance } from 'fastify';

const TIMEOUT_SECONDS = 5;

/** `/health/live` does not ask the database, because restarting the shop would not mend a database that is down. */
export function serveHealth(app: FastifyInstance, database: Database): void {
  app.get('/health/live', () => ({ status: 'ok' }));

  app.get('/health', async () => {
    await withinSeconds(TIMEOUT_SECONDS, database.ping()).catch(() => {
      throw new MortiseError(
        'unavailable',
        'database-unavailable',
        'The database does not answer.',
      );
    });
    return { status: 'ok' };
  });
}
