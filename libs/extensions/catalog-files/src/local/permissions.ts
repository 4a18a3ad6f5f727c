import type { ProductTextEditor } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import type { Identified } from '../identity/identify.js';
import { textChangesIn } from './product-words.js';
import type { Words } from './words.js';

/** A permission guards a change, by whichever screen or file it is made. A file that repeats what the shop has needs none. */
export interface Guard {
  check(batch: readonly Identified[]): Promise<void>;
  checkShared(words: Words): Promise<void>;
}

/** Its methods throw `forbidden`. */
export function createGuard(
  can: (permission: string) => boolean,
  textEditor: ProductTextEditor | undefined,
): Guard {
  function demand(permission: string, change: string): void {
    if (can(permission)) return;
    const message = `This file would ${change}, and your role lacks the permission ${permission}. Take out those columns or rows.`;
    throw new MortiseError('forbidden', 'forbidden', message);
  }

  return {
    async check(batch) {
      for (const { local } of batch.flatMap(({ variants }) => variants)) {
        if (local?.prices?.length) demand('markets.edit', "change a market's prices");
        if (local?.counts?.some(({ isNew }) => isNew)) demand('locations.edit', 'add a place');
      }
      if (textEditor && (await textChangesIn(batch, textEditor)).length > 0)
        demand('translations.edit', 'change translations');
    },

    async checkShared(words) {
      if (textEditor && (await words.changesIn(textEditor)).length > 0)
        demand('translations.edit', 'change translations');
    },
  };
}
