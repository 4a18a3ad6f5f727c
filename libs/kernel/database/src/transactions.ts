import { AsyncLocalStorage } from 'node:async_hooks';
import type { Driver, DriverTransaction, Execute } from './driver.js';

interface Current {
  readonly transaction: DriverTransaction;
  ended: boolean;
  /** The last write that nobody waits for. It ends after all before it. */
  unawaited?: Promise<unknown>;
  /** Set when a part failed. The rest must not commit without it, even if a caller caught the error. */
  failure?: { readonly error: unknown };
}

export interface Transactions {
  readonly execute: Execute;
  readonly write: (sql: string, parameters: readonly unknown[]) => Promise<unknown>;
  readonly run: <T>(work: () => Promise<T>, mode?: 'write' | 'migration') => Promise<T>;
  readonly snapshot: <T>(work: () => Promise<T>) => Promise<T>;
  readonly active: () => boolean;
  /** Until this is called, Node does a little work for the context at every promise in the process. */
  readonly dispose: () => void;
}

/** The transaction travels with the call, so no library's contract has to mention it. */
export function createTransactions(driver: Driver): Transactions {
  const context = new AsyncLocalStorage<Current>();

  async function attempt<T>(transaction: DriverTransaction, work: () => Promise<T>): Promise<T> {
    const current: Current = { transaction, ended: false };
    let result: T;
    try {
      result = await context.run(current, work);
      requireSound(current);
    } catch (error) {
      current.ended = true;
      // A connection that cannot roll back is gone, and its transaction with it.
      await current.transaction.end('rollback').catch(() => undefined);
      // The work may have wrapped the database's error in one of its own.
      const first = current.failure?.error;
      throw driver.runsAgainAfter(first) ? first : error;
    }
    current.ended = true;
    // If a write on its way fails, the driver commits nothing.
    await Promise.all([current.transaction.end('commit'), current.unawaited]);
    requireSound(current);
    return result;
  }

  return {
    dispose: () => context.disable(),
    active: () => context.getStore()?.ended === false,

    execute(sql, parameters) {
      const current = context.getStore();
      if (!current) return driver.execute(sql, parameters);
      return executeIn(current, sql, parameters);
    },

    write(sql, parameters) {
      const current = context.getStore();
      if (!current) return driver.execute(sql, parameters);
      requireOpen(current);
      const written = current.transaction.execute(sql, parameters);
      current.unawaited = written.catch((error: unknown) => (current.failure ??= { error }));
      return Promise.resolve();
    },

    snapshot(work) {
      const current = context.getStore();
      return current
        ? join(current, work)
        : driver.begin('snapshot').then((one) => attempt(one, work));
    },

    run(work, mode = 'write') {
      const current = context.getStore();
      return current ? join(current, work) : driver.persist(mode, (one) => attempt(one, work));
    },
  };
}

async function join<T>(current: Current, part: () => Promise<T>): Promise<T> {
  requireOpen(current);
  try {
    return await part();
  } catch (error) {
    current.failure ??= { error };
    throw error;
  }
}

async function executeIn(current: Current, ...statement: Parameters<Execute>): ReturnType<Execute> {
  requireOpen(current);
  try {
    return await current.transaction.execute(...statement);
  } catch (error) {
    // If an earlier write failed, this statement failed because of it, so we report the earlier error.
    await current.unawaited;
    throw (current.failure ??= { error }).error;
  }
}

function requireOpen(current: Current): void {
  if (current.ended) throw new Error('This work outlived its transaction. Is an await missing?');
  requireSound(current);
}

function requireSound({ failure }: Current): void {
  if (failure) throw failure.error;
}
