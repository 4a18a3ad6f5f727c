import { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { outage } from '../driver.js';
import { isWorking } from './backends.js';
import type { Timeouts } from './timeouts.js';

const CONNECT_TIMEOUT_MS = 10_000;
/** An answer that was sent just before we asked about its backend has this long to arrive. */
const IN_FLIGHT_MS = 250;

/** One connection, taken from the pool. */
export interface Link {
  /** Behind a pooler, each transaction may get another backend, which strangers use in between. */
  readonly isPooled: boolean;
  /** What is sent without waiting in between goes out in one packet. It fails if the link goes silent. */
  send(query: pg.QueryConfig): Promise<pg.QueryResult<object>>;
  /** Lets statements take any time, for as long as this backend is seen to work on them. */
  allowLongWork(backend: number): void;
  /** Has the connection closed when it is released. */
  distrust(): void;
  release(): void;
}

export interface Pool {
  take(): Promise<Link>;
  close(): Promise<void>;
}

/** What is known of a connection. The last three last only while it is taken. */
interface Session {
  isPooled: boolean;
  unanswered: number;
  /** Why the connection ended. The driver tells later statements only that it has. */
  failure?: unknown;
  longWorkOf?: number | undefined;
  isDistrusted?: boolean;
  release?: (() => void) | undefined;
}

/** Connections on which nothing waits for ever: not for a free one, and not for an answer. */
export function openPool(address: pg.ClientConfig, size: number, timeouts: Timeouts): Pool {
  // Counts and sums arrive as strings by default. Ours all fit a number, as they do on SQLite.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);

  // PgBouncer refuses any start-up parameter but a few, so the timeouts cannot be among these.
  const config = {
    ...address,

    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  };
  const pool = new pg.Pool({ ...config, max: size, pipeline: true, types });
  // A lost connection fails its next query and leaves the pool. With no listener, its error would end the process.
  pool.on('error', () => undefined);
  const sessions = new Map<pg.PoolClient, Session>();

  function watch(client: pg.PoolClient): Session {
    const session: Session = { isPooled: true, unanswered: 0 };
    sessions.set(client, session);
    client.on('error', (error) => (session.failure ??= error));
    // The pool gets its place back even if the work that took the connection never ends.
    client.on('end', () => {
      sessions.delete(client);
      session.release?.();
    });

    const socket = socketOf(client);
    async function onSilence(): Promise<void> {
      if (session.unanswered === 0 && !socket.writableEnded) return;
      const { bytesRead } = socket;
      const { longWorkOf } = session;
      const isAlive = longWorkOf !== undefined && (await isWorking(config, longWorkOf));
      // This process may itself have been stopped, with the answer waiting to be read.
      await setTimeout(IN_FLIGHT_MS, undefined, { ref: false });
      if (isAlive || socket.bytesRead > bytesRead) socket.setTimeout(timeouts.silenceMs);
      else
        socket.destroy(
          new Error(`PostgreSQL did not answer for ${timeouts.silenceMs / 1000} seconds.`),
        );
    }
    socket.setTimeout(timeouts.silenceMs).on('timeout', () => void onSilence());
    return session;
  }

  async function take(): Promise<Link> {
    const client = await pool.connect();
    const known = sessions.get(client);
    const session = known ?? watch(client);
    const link = linkOn(client, session);
    if (known) return link;
    try {
      // A pooler greets us with a process id of its own making.
      const { rows } = await link.send({ text: 'select pg_backend_pid() as pid' });
      session.isPooled = backendIn(rows) !== Reflect.get(client, 'processID');
      if (!session.isPooled) await link.send({ text: timeouts.ofSession });
      return link;
    } catch (error) {
      link.distrust();
      link.release();
      throw error;
    }
  }

  return {
    take: () => take().catch((error: unknown) => Promise.reject(outage(error))),
    async close() {
      await pool.end();
      // A silent link never answers our goodbye, and must not keep the process alive.
      for (const client of sessions.keys()) socketOf(client).unref();
    },
  };
}

/** The `pid` of the first row, if there is one. */
export function backendIn([row]: readonly unknown[]): number | undefined {
  return row instanceof Object && 'pid' in row ? Number(row.pid) : undefined;
}

function linkOn(client: pg.PoolClient, session: Session): Link {
  const socket = socketOf(client);
  let isTaken = true;
  function release(): void {
    if (!isTaken) return;
    isTaken = false;
    session.release = session.longWorkOf = undefined;
    if (session.isDistrusted) socket.destroy();
    client.release(socket.destroyed);
  }
  session.release = release;

  return {
    get isPooled() {
      return session.isPooled;
    },
    send(query) {
      if (!socket.writableCorked) {
        socket.cork();
        process.nextTick(() => socket.uncork());
      }
      session.unanswered++;
      return client.query<object>(query).then(
        (answer) => {
          session.unanswered--;
          // A text of several statements has a result for each, which the driver's types do not say.
          return Array.isArray(answer) ? (answer.at(-1) as typeof answer) : answer;
        },
        (error: unknown) => {
          session.unanswered--;
          throw error instanceof pg.DatabaseError ? error : (session.failure ?? error);
        },
      );
    },
    allowLongWork: (backend) => void (session.longWorkOf = backend),
    distrust: () => void (session.isDistrusted = true),
    release,
  };
}

function socketOf(client: pg.PoolClient): Socket {
  const { stream } = client.connection;
  if (stream instanceof Socket) return stream;
  throw new Error('The connection to PostgreSQL is not a socket.');
}
