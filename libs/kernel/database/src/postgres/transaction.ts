import type pg from 'pg';
import type { DriverTransaction, Execute } from './driver.js';

/** Takes over a client of the pool. What is sent without waiting in between goes out in one packet. */
export function beginOn(
  client: pg.PoolClient,
  execute: Execute,
  mode: 'write' | 'snapshot',
): DriverTransaction {
  const { stream } = client.connection;
  const send: Execute = (text, parameters) => {
    if (!stream.writableCorked) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    return execute(text, parameters);
  };

  // We state the level, whatever the server's default: a claim must see what was committed while it waited for its lock.
  const begun = send(
    `begin isolation level ${mode === 'write' ? 'read committed' : 'repeatable read, read only'}`,
  );
  let state: 'new' | 'beginning' | 'begun' = 'new';
  begun.then(
    () => (state = 'begun'),
    () => undefined,
  );

  const inOrder: Execute = (text, parameters) => {
    if (state === 'begun') return send(text, parameters);
    // Only a read may go along with `begin`. If that failed, a write would commit on its own.
    const goesAlong = state === 'new' && text.startsWith('select ');
    state = 'beginning';
    return goesAlong
      ? Promise.all([begun, send(text, parameters)]).then(([, result]) => result)
      : begun.then(() => send(text, parameters));
  };

  return {
    execute: inOrder,
    end: (how) =>
      inOrder(how).then(
        () => client.release(),
        (error: unknown) => {
          client.release(true);
          throw error;
        },
      ),
  };
}
