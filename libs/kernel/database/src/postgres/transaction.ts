import type { DriverTransaction, Execute } from '../driver.js';
import type { Link } from './pool.js';

/** Takes over a link on which `begin` has been sent. */
export function transactionOn(
  link: Link,
  send: Execute,
  begun: Promise<unknown>,
): DriverTransaction {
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
        () => link.release(),
        (error: unknown) => {
          link.distrust();
          link.release();
          throw error;
        },
      ),
  };
}
