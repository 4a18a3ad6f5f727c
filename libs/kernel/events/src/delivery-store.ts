import { deleteInBatches, inChunks, type Database } from '@mortise/database';
import { sql, type Generated } from 'kysely';
import type { Event } from './event.js';

/** One listener's queue for one destination. Lanes are worked independently. */
export interface Lane {
  readonly listener: string;
  readonly channel: string;
}

export interface Delivery {
  readonly id: number;
  readonly event: Event;
  /** Counting the one that is about to be made. */
  readonly attempts: number;
}

/** A delivery that was given up. It stays until it is replayed or discarded. */
export interface DeadLetter extends Lane {
  readonly id: number;
  readonly event: string;
  readonly at: Date;
  readonly error: string;
}

interface Row {
  id: Generated<number>;
  event_id: string;
  name: string;
  payload: string;
  at: number;
  listener: string;
  channel: string;
  state: 'pending' | 'delivered' | 'dead';
  attempts: number;
  /** While pending, when it may next be tried. After that, when it ended. */
  due_at: number;
  error: string | null;
}

export interface DeliveryStore {
  add(event: Event, lanes: readonly Lane[]): Promise<void>;
  dueLanes(now: Date): Promise<Lane[]>;
  /** Takes due deliveries and hides them until `until`, when they are due again if nothing was recorded. */
  claim(lane: Lane, now: Date, until: Date, limit: number): Promise<Delivery[]>;
  delivered(ids: readonly number[], now: Date): Promise<void>;
  failed(delivery: Delivery, state: 'pending' | 'dead', dueAt: Date, error: string): Promise<void>;
  dead(after: number, limit: number): Promise<DeadLetter[]>;
  /** Moves dead letters, or one of them, to another state. Returns how many. */
  revise(id: number | 'all', state: 'pending' | 'delivered', now: Date): Promise<number>;
  count(state: 'pending' | 'dead'): Promise<number>;
  prune(before: Date): Promise<void>;
  /** Removes each delivery whose payload or error passes the test. */
  removeMentions(isMentioned: (text: string) => boolean): Promise<void>;
}

export function createDeliveryStore(database: Database): DeliveryStore {
  const tables = database.tables<{ events_deliveries: Row }>();
  const select = tables.selectFrom('events_deliveries');
  const update = tables.updateTable('events_deliveries');
  const due = (now: Date) =>
    select.where('state', '=', 'pending').where('due_at', '<=', now.getTime());

  return {
    async add({ id, name, at, payload }, lanes) {
      const shared = { event_id: id, name, payload: JSON.stringify(payload), at: at.getTime() };
      const rows = lanes.map((lane) => ({
        state: 'pending' as const,
        attempts: 0,
        due_at: shared.at,
        ...shared,
        ...lane,
      }));
      await database.write(tables.insertInto('events_deliveries').values(rows));
    },

    dueLanes: (now) => due(now).select(['listener', 'channel']).distinct().execute(),

    claim: ({ listener, channel }, now, until, limit) =>
      database.transaction(async () => {
        const rows = await due(now)
          .selectAll()
          .where('listener', '=', listener)
          .where('channel', '=', channel)
          .orderBy('due_at')
          .limit(limit)
          .forUpdate()
          .skipLocked()
          .execute();
        if (rows.length === 0) return [];
        await database.write(
          update
            .set((row) => ({ due_at: until.getTime(), attempts: row('attempts', '+', 1) }))
            .where(
              'id',
              'in',
              rows.map(({ id }) => id),
            ),
        );
        return rows.map((row): Delivery => ({
          id: row.id,
          attempts: row.attempts + 1,
          event: {
            id: row.event_id,
            name: row.name,
            at: new Date(row.at),
            payload: JSON.parse(row.payload),
          },
        }));
      }),

    async delivered(ids, now) {
      if (ids.length === 0) return;
      await update
        .set({ state: 'delivered', due_at: now.getTime(), error: null })
        .where('id', 'in', ids)
        .execute();
    },

    async failed({ id, attempts }, state, dueAt, error) {
      // If the claim ran out and another node has taken over, that node's result counts.
      await update
        .set({ state, due_at: dueAt.getTime(), error })
        .where('id', '=', id)
        .where('state', '=', 'pending')
        .where('attempts', '=', attempts)
        .execute();
    },

    async dead(after, limit) {
      const rows = await select
        .selectAll()
        .where('state', '=', 'dead')
        .where('id', '>', after)
        .orderBy('id')
        .limit(limit)
        .execute();
      return rows.map(({ id, name, at, listener, channel, error }) => ({
        id,
        event: name,
        at: new Date(at),
        listener,
        channel,
        error: error ?? '',
      }));
    },

    async revise(id, state, now) {
      const dead = update
        .set({ state, attempts: 0, due_at: now.getTime() })
        .where('state', '=', 'dead');
      const { numUpdatedRows } = await (
        id === 'all' ? dead : dead.where('id', '=', id)
      ).executeTakeFirst();
      return Number(numUpdatedRows);
    },

    async count(state) {
      const query = select
        .select(({ fn }) => fn.countAll<number>().as('count'))
        .where('state', '=', state);
      return (await query.executeTakeFirstOrThrow()).count;
    },

    async removeMentions(isMentioned) {
      const after = (last: { id: number } | undefined) =>
        select
          .select(['id', 'payload', 'error'])
          .where('id', '>', last?.id ?? 0)
          .orderBy('id')
          .limit(1000)
          .execute();
      for await (const rows of inChunks<{ id: number } & Pick<Row, 'payload' | 'error'>>(after)) {
        const ids = rows
          .filter(({ payload, error }) => isMentioned(`${payload} ${error ?? ''}`))
          .map(({ id }) => id);
        if (ids.length > 0)
          await tables.deleteFrom('events_deliveries').where('id', 'in', ids).execute();
      }
    },

    prune: (before) =>
      deleteInBatches(
        database,
        'events_deliveries',
        sql`state = 'delivered' and due_at <= ${before.getTime()}`,
      ),
  };
}
