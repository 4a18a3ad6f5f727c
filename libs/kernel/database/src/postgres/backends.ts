import pg from 'pg';

/**
 * PostgreSQL runs neither of its timeouts while it waits for the rest of a statement, or for a client
 * to take an answer. This ends such connections of the same shop, once they are past the limit for a
 * statement, if they hold locks.
 */
export const END_STALLED = `select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and usename = current_user
    and application_name = current_setting('application_name')
    and state = 'active' and wait_event_type = 'Client'
    and query_start < now() - $1 * interval '1 millisecond'
    and (backend_xid is not null or pid in (select pid from pg_locks where locktype = 'advisory'))`;

const WORKING = `select 1 from pg_stat_activity
  where pid = $1 and state not like 'idle%' and wait_event_type is distinct from 'Client'`;

/** Asks over a new connection whether a backend is busy, which tells a long statement from a dead link. */
export async function isWorking(config: pg.ClientConfig, backend: number): Promise<boolean> {
  let client: pg.Client | undefined;
  try {
    client = new pg.Client({ ...config, query_timeout: config.connectionTimeoutMillis });
    await client.on('error', () => undefined).connect();
    return (await client.query(WORKING, [backend])).rows.length > 0;
  } catch (error) {
    // A server that refuses us, as when it has no connection to spare, is at least there.
    return error instanceof pg.DatabaseError;
  } finally {
    void client?.end();
  }
}
