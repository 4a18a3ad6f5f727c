import { randomId, type Database } from '@mortise/database';
import { MortiseError, type Clock } from '@mortise/modules';
import type { Upload } from '@mortise/web-kit';

const KEPT_MS = 24 * 60 * 60 * 1000;

interface Tables {
  catalog_files_uploads: { id: string; name: string; bytes: Buffer; at: number };
}

/** Files between their preview and their import. They are in the database, since another server may get the second request. */
export interface Uploads {
  add(upload: Upload): Promise<string>;
  get(id: string): Promise<Upload>;
  remove(id: string): Promise<void>;
  prune(): Promise<void>;
}

export function createUploads({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): Uploads {
  const tables = database.tables<Tables>();
  return {
    async add(upload) {
      const id = randomId('upload');
      await tables
        .insertInto('catalog_files_uploads')
        .values({ ...upload, id, at: clock.now().getTime() })
        .execute();
      return id;
    },
    async get(id) {
      const found = await tables
        .selectFrom('catalog_files_uploads')
        .select(['name', 'bytes'])
        .where('id', '=', id)
        .executeTakeFirst();
      if (found) return found;
      throw new MortiseError(
        'not-found',
        'file-not-found',
        'This file has been imported, or is more than a day old. Upload it again.',
      );
    },
    async remove(id) {
      await tables.deleteFrom('catalog_files_uploads').where('id', '=', id).execute();
    },
    async prune() {
      await tables
        .deleteFrom('catalog_files_uploads')
        .where('at', '<', clock.now().getTime() - KEPT_MS)
        .execute();
    },
  };
}
