import {
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  sql,
  type QueryResult,
} from 'kysely';
import { outage, type Driver, type DriverTransaction, type Execute, type Mode } from '../driver.js';
import type { Limits } from '../limits.js';
import { END_STALLED } from './backends.js';
import { isDeadlock, isLockTimeout, isOutage, isStalePlan } from './failures.js';
import { Blocked, createLockQueue, type Attempt } from './lock-queue.js';
import { backendIn, openPool, type Link } from './pool.js';
import { requireFitForShop } from './start-up.js';
import { createStatementNames } from './statement-names.js';
import { timeoutsOf } from './timeouts.js';
import { addressOf } from './tls.js';
import { transactionOn } from './transaction.js';

const ATTEMPTS = 4;
const LOCK = `select pg_advisory_xact_lock(hashtextextended(concat(current_schema(), ' ', $1::text), 0))`;

export function openPostgres(url: string, limits: Required<Limits>): Driver {
  const timeouts = timeoutsOf(limits, /[?&]application_name=./.test(url));
  const pool = openPool(addressOf(url), limits.poolSize, timeouts);
  const names = createStatementNames();
  const patient = (): number => timeouts.patientMs;

  function executeOn(link: Link, mode: Mode): Execute {
    let sent = 0;
    return (text, parameters = []) => {
      const depth = sent++;
      // A pooler's next backend would not know a statement's name.
      const query = link.isPooled
        ? { text, values: [...parameters] }
        : names.queryOf(text, parameters);
      return link.send(query).then(
        ({ rows, rowCount }) => ({ rows, numAffectedRows: BigInt(rowCount ?? 0) }),
        (error: unknown) => {
          if (isStalePlan(error)) names.forget();
          if (isLockTimeout(error) && (mode === 'write' || mode === 'migration'))
            throw new Blocked([text, ...parameters].join('\0'), depth, error);
          if (!isOutage(error, mode !== 'snapshot')) throw error;
          link.distrust();
          throw outage(error);
        },
      );
    };
  }

  async function begin(mode: Mode, patience = patient): Promise<DriverTransaction> {
    const link = await pool.take();
    const send = executeOn(link, mode);
    // An error undoes local settings. The savepoint keeps ours, so a failed transaction cannot stand idle for ever.
    const text =
      timeouts.begin(mode, patience(), link.isPooled) + (link.isPooled ? '; savepoint work' : '');
    if (mode === 'write') return transactionOn(link, send, send(text));
    const begun = send(`${text}; select pg_backend_pid() as pid`);
    return transactionOn(
      link,
      send,
      begun.then(({ rows }) => link.allowLongWork(backendIn(rows) ?? 0)),
    );
  }

  async function alone(
    patience: () => number,
    ...statement: Parameters<Execute>
  ): Promise<QueryResult<unknown>> {
    const link = await pool.take();
    const [send, patienceMs] = [executeOn(link, 'write'), patience()];
    if (!link.isPooled && patienceMs === timeouts.patientMs)
      return send(...statement).finally(() => link.release());
    // The statement gets a transaction to hold its settings. All three go out together, and after an error `commit` rolls back.
    const [begun, result, committed] = [
      send(timeouts.begin('write', patienceMs, link.isPooled)),
      send(...statement),
      send('commit'),
    ];
    await Promise.allSettled([begun, result, committed]);
    link.release();
    return Promise.all([begun, result, committed]).then(() => result);
  }

  let isEndingStalled = false;
  const queue = createLockQueue({
    patientMs: timeouts.patientMs,
    mostPatient: Math.ceil(limits.poolSize / 4),
    onStuck() {
      if (isEndingStalled) return;
      isEndingStalled = true;
      // Nobody waits for this. If it fails, the waiters still have their own limit.
      void alone(patient, END_STALLED, [timeouts.statementMs])
        .catch(() => undefined)
        .then(() => (isEndingStalled = false));
    },
  });

  /** Runs work again only after PostgreSQL has said that it undid it. After an outage, it may have committed. */
  function persist<T>(mode: Mode, attempt: Attempt<T>): Promise<T> {
    let undone = 0;
    const untilDone: Attempt<T> = (patience) =>
      attempt(patience).catch((error: unknown) => {
        if (!isUndone(error) || ++undone === ATTEMPTS) throw error;
        return untilDone(patience);
      });
    // Another server's migration may take any time, and is ended if that server goes silent.
    return queue(untilDone, (lock) =>
      mode === 'migration' && lock.startsWith(LOCK) ? Infinity : timeouts.lockMs(mode),
    );
  }

  const execute: Execute = (text, parameters) =>
    persist('write', (patience) => alone(patience, text, parameters));

  return {
    dialect: 'postgres',
    grammar: {
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (kysely) => new PostgresIntrospector(kysely),
    },
    columnTypes: {
      key: 'text collate "C"',
      bytes: 'bytea',
      serial: 'bigint generated by default as identity primary key',
    },
    requireFitForShop: () => requireFitForShop(execute),
    execute,
    begin,
    persist: (mode, attempt) => persist(mode, (patience) => begin(mode, patience).then(attempt)),
    runsAgainAfter: (error) => error instanceof Blocked || isUndone(error),
    async lock(name, inTransaction) {
      await inTransaction(LOCK, [name]);
    },
    // The subquery hides the values from the planner, so PostgreSQL keeps one plan for all of them.
    isOneOf: (column, values) => sql`${sql.ref(column)} = any((select ${values}::text[])::text[])`,
    close: () => pool.close(),
  };
}

function isUndone(error: unknown): boolean {
  return isStalePlan(error) || isDeadlock(error);
}
