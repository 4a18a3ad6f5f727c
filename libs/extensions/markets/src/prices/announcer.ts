import type { Catalog } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import type { SaveListener } from '@mortise/product';
import { PRICES_LOCK, type Tables } from '../tables.js';

const PRODUCTS_AT_A_TIME = 100;

export interface AnnouncerNeeds {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly listeners: readonly SaveListener[];
}

/** Tells the catalogue's lists, and whoever keeps records of prices, that prices in a market have changed. */
export interface Announcer {
  /** Call it in the transaction of the change. */
  announce(handles: readonly string[]): Promise<void>;
  /** Notes that every product is due. Call it in the transaction of the change, and `catchUp` after that. */
  announceAllLater(): Promise<void>;
  /** Announces what is due, in short transactions. It begins no new one after so many seconds. */
  catchUp(seconds: number): Promise<void>;
}

export function createAnnouncer({ database, catalog, listeners }: AnnouncerNeeds): Announcer {
  const tables = database.tables<Tables>();
  const backlog = tables.selectFrom('markets_backlog').select('next_cursor');

  async function announce(handles: readonly string[]): Promise<void> {
    if (handles.length === 0) return;
    await catalog.reindex?.(handles);
    // The catalogue is locked by now, so these products cannot be older than what a listener has last heard.
    const products = listeners.length > 0 ? await catalog.findProducts(handles) : [];
    for (const listener of listeners) await listener.productsSaved(products);
  }

  async function resumeAt(next_cursor: string | null): Promise<void> {
    await tables
      .insertInto('markets_backlog')
      .values({ id: 1, next_cursor })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ next_cursor }))
      .execute();
  }

  async function announceSome(): Promise<void> {
    await database.lock(PRICES_LOCK);
    const due = await backlog.executeTakeFirst();
    if (!due) return;
    const cursor = due.next_cursor ?? undefined;
    const { items, nextCursor } = await catalog.browse({ limit: PRODUCTS_AT_A_TIME, cursor });
    await announce(items.map(({ handle }) => handle));
    if (nextCursor === null) await tables.deleteFrom('markets_backlog').execute();
    else await resumeAt(nextCursor);
  }

  return {
    announce,
    async announceAllLater() {
      await catalog.reindex?.();
      await resumeAt(null);
    },
    async catchUp(seconds) {
      const deadline = performance.now() + seconds * 1000;
      if (!(await backlog.executeTakeFirst())) return;
      do {
        if (performance.now() > deadline) return;
        await database.transaction(announceSome);
      } while (await backlog.executeTakeFirst());
      await catalog.reprice();
    },
  };
}
