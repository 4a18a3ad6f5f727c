import { hashOfToken } from '@mortise/credentials';
import { randomId, type Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { Upload } from '@mortise/web-kit';

const DAY_MS = 24 * 60 * 60 * 1000;
/** With the limit on an upload, this bounds what one user can have stored. */
const MOST_PER_USER = 5;

interface Tables {
  admin_form_tokens: { hash: string; user_id: string; until: number };
  admin_kept_forms: Record<
    'id' | 'user_id' | 'browser' | 'address' | 'fields' | 'passwords',
    string
  > & { until: number };
  admin_kept_files: { form: string; position: number; field: string; name: string; bytes: Buffer };
}

/** A form that was sent after its session had ended. */
export interface KeptForm {
  readonly address: string;
  readonly fields: Readonly<Record<string, readonly string[]>>;
  readonly files: ReadonlyMap<string, readonly Upload[]>;
  /** The names of the fields that were left out. */
  readonly passwords: readonly string[];
}

/** A kept form is given only to the same user in the same browser. */
export interface Sender {
  readonly userId: string;
  /** A token from a cookie. */
  readonly browser: string;
}

export interface KeptFormStore {
  /** Notes for a week whose session a form token is of. */
  noteToken(token: string, userId: string): Promise<void>;
  forgetToken(token: string): Promise<void>;
  userOfToken(token: string): Promise<string | undefined>;
  /** Keeps a form for a day, and resolves to its id. */
  keep(form: KeptForm, sender: Sender): Promise<string>;
  find(id: string, sender: Sender): Promise<KeptForm | undefined>;
  /** Finds and removes a form, so that only one caller gets it. */
  take(id: string, sender: Sender): Promise<KeptForm | undefined>;
  removeMentioning(texts: readonly string[]): Promise<void>;
  prune(): Promise<void>;
}

export function createKeptFormStore({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): KeptFormStore {
  const tables = database.tables<Tables>();
  const now = (): number => clock.now().getTime();

  async function remove(ids: readonly string[]): Promise<void> {
    await tables.deleteFrom('admin_kept_forms').where(database.isOneOf('id', ids)).execute();
  }

  const find: KeptFormStore['find'] = async (id, { userId, browser }) => {
    const row = await tables
      .selectFrom('admin_kept_forms')
      .selectAll()
      .where('id', '=', id)
      .where('user_id', '=', userId)
      .where('browser', '=', hashOfToken(browser))
      .where('until', '>', now())
      .executeTakeFirst();
    if (!row) return undefined;
    const files = new Map<string, Upload[]>();
    const stored = tables.selectFrom('admin_kept_files').selectAll().where('form', '=', id);
    for (const { field, name, bytes } of await stored.orderBy('position').execute())
      files.set(field, [...(files.get(field) ?? []), { name, bytes }]);
    // Only `keep` writes these columns.
    const fields = JSON.parse(row.fields) as KeptForm['fields'];
    return {
      address: row.address,
      fields,
      files,
      passwords: JSON.parse(row.passwords) as string[],
    };
  };

  return {
    find,

    async noteToken(token, userId) {
      const row = { hash: hashOfToken(token), user_id: userId, until: now() + 7 * DAY_MS };
      await tables.insertInto('admin_form_tokens').values(row).execute();
    },

    async forgetToken(token) {
      await tables.deleteFrom('admin_form_tokens').where('hash', '=', hashOfToken(token)).execute();
    },

    async userOfToken(token) {
      const row = await tables
        .selectFrom('admin_form_tokens')
        .select('user_id')
        .where('hash', '=', hashOfToken(token))
        .where('until', '>', now())
        .executeTakeFirst();
      return row?.user_id;
    },

    keep: ({ address, fields, files, passwords }, { userId, browser }) =>
      database.transaction(async () => {
        await database.lock('kept forms');
        const earlier = await tables
          .selectFrom('admin_kept_forms')
          .select('id')
          .where('user_id', '=', userId)
          .orderBy('until', 'desc')
          .execute();
        await remove(earlier.slice(MOST_PER_USER - 1).map(({ id }) => id));
        const id = randomId('form');
        await tables
          .insertInto('admin_kept_forms')
          .values({
            id,
            address,
            user_id: userId,
            browser: hashOfToken(browser),
            fields: JSON.stringify(fields),
            passwords: JSON.stringify(passwords),
            until: now() + DAY_MS,
          })
          .execute();
        const uploads = [...files].flatMap(([field, all]) => all.map((one) => ({ field, ...one })));
        for (const [position, upload] of uploads.entries())
          await tables
            .insertInto('admin_kept_files')
            .values({ form: id, position, ...upload })
            .execute();
        return id;
      }),

    take: (id, sender) =>
      database.transaction(async () => {
        await database.lock('kept forms');
        const form = await find(id, sender);
        if (form) await remove([id]);
        return form;
      }),

    async removeMentioning(texts) {
      const all = tables.selectFrom('admin_kept_forms').select(['id', 'address', 'fields']);
      const mentioning = (await all.execute()).filter(({ address, fields }) =>
        texts.some((text) => (address + fields).toLowerCase().includes(text.toLowerCase())),
      );
      await remove(mentioning.map(({ id }) => id));
    },

    async prune() {
      for (const table of ['admin_kept_forms', 'admin_form_tokens'] as const)
        await tables.deleteFrom(table).where('until', '<=', now()).execute();
    },
  };
}
