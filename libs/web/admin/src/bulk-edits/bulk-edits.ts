import { setImmediate } from 'node:timers/promises';
import type { Activity } from '@mortise/access';
import type { Catalog } from '@mortise/catalog';
import { randomId, type Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import { draftFor, type Change } from './change.js';
import { previewOf, type Preview, type Selection } from './preview.js';

const BATCH = 100;
const DAY_MS = 24 * 60 * 60 * 1000;

type State = 'proposed' | 'running' | 'done';

interface Tables {
  admin_bulk_edits: {
    id: string;
    user_id: string;
    state: State;
    preview: string;
    changed: number;
    created_at: number;
  };
  admin_bulk_batches: { edit: string; position: number; handles: string };
}

/** One change to many products. */
export interface BulkEdit extends Preview {
  readonly state: State;
  readonly changed: number;
}

/** A batch is deleted in the transaction that applies it, so no crash, race or second click applies one twice. */
export interface BulkEdits {
  /** Fixes which products are meant, changes none, and resolves to the edit's id. */
  propose(userId: string, selection: Selection, change: Change): Promise<string>;
  find(id: string, userId: string): Promise<BulkEdit | undefined>;
  /** Logs the edit and lets it run, unless that has been done. */
  confirm(id: string, who: string, what: string): Promise<void>;
  /** Applies at most so many batches of a confirmed edit. */
  advance(id: string, batches: number): Promise<void>;
  /** Goes on with every confirmed edit, and forgets the others after a day. */
  catchUp(): Promise<void>;
}

export interface BulkEditNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly catalog: Catalog;
  readonly activity: Activity;
}

export function createBulkEdits({ database, clock, catalog, activity }: BulkEditNeeds): BulkEdits {
  const tables = database.tables<Tables>();
  const edits = tables.selectFrom('admin_bulk_edits').selectAll();
  const update = (id: string) => tables.updateTable('admin_bulk_edits').where('id', '=', id);
  // Only `propose` writes the JSON columns.
  const previewIn = (row: { preview: string }): Preview => JSON.parse(row.preview) as Preview;

  /** Resolves to whether there is more to do. */
  async function applyBatch(id: string): Promise<boolean> {
    await database.lock('catalog');
    const edit = await edits.where('id', '=', id).where('state', '=', 'running').executeTakeFirst();
    if (!edit) return false;
    const [batch, next] = await tables
      .selectFrom('admin_bulk_batches')
      .selectAll()
      .where('edit', '=', id)
      .orderBy('position')
      .limit(2)
      .execute();
    const { change } = previewIn(edit);
    const products = await catalog.findProducts(JSON.parse(batch?.handles ?? '[]') as string[]);
    const drafts = products
      .map((product) => draftFor(product, change))
      .filter((draft) => typeof draft !== 'string');
    // A product that the catalogue refuses must not hold up the others for good.
    const refused = new Set((await catalog.plan(drafts)).problems.map(({ handle }) => handle));
    const sound = drafts.filter(({ handle }) => !refused.has(handle));
    await catalog.save(sound);
    await tables
      .deleteFrom('admin_bulk_batches')
      .where('edit', '=', id)
      .where('position', '=', batch?.position ?? 0)
      .execute();
    await update(id)
      .set({ changed: edit.changed + sound.length, state: next ? 'running' : 'done' })
      .execute();
    return next !== undefined;
  }

  async function advance(id: string, batches: number): Promise<void> {
    for (let left = batches; left > 0; left--) {
      if (!(await database.transaction(() => applyBatch(id)))) return;
      await setImmediate();
    }
  }

  return {
    advance,

    async propose(userId, selection, change) {
      const { preview, handles } = await previewOf(catalog, selection, change);
      const id = randomId('bulk');
      await database.transaction(async () => {
        await database.write(
          tables.insertInto('admin_bulk_edits').values({
            id,
            user_id: userId,
            state: 'proposed',
            preview: JSON.stringify(preview),
            changed: 0,
            created_at: clock.now().getTime(),
          }),
        );
        for (let position = 0; position < handles.length; position += BATCH) {
          const batch = JSON.stringify(handles.slice(position, position + BATCH));
          await database.write(
            tables.insertInto('admin_bulk_batches').values({ edit: id, position, handles: batch }),
          );
        }
      });
      return id;
    },

    async find(id, userId) {
      const row = await edits.where('id', '=', id).where('user_id', '=', userId).executeTakeFirst();
      return row && { ...previewIn(row), state: row.state, changed: row.changed };
    },

    confirm: (id, who, what) =>
      database.transaction(async () => {
        const begun = await update(id)
          .set({ state: 'running' })
          .where('state', '=', 'proposed')
          .returning('id')
          .executeTakeFirst();
        if (begun) await activity.record(who, what);
      }),

    async catchUp() {
      const all = await tables
        .selectFrom('admin_bulk_edits')
        .select(['id', 'state', 'created_at'])
        .orderBy('created_at')
        .execute();
      for (const { id, state, created_at: createdAt } of all) {
        // A run is bounded, so that a server that is stopping does not wait long for it.
        if (state === 'running') await advance(id, 100);
        else if (createdAt <= clock.now().getTime() - DAY_MS)
          await tables
            .deleteFrom('admin_bulk_edits')
            .where('id', '=', id)
            .where('state', '=', state)
            .execute();
      }
    },
  };
}
