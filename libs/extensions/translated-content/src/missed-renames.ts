import { setImmediate } from 'node:timers/promises';
import type { Catalog } from '@mortise/catalog';
import { inChunks, type Database } from '@mortise/database';
import type { RecurringJob } from '@mortise/modules';
import { noText } from './stated-text.js';
import type { TextEditor } from './text-editor.js';
import { createTextStore } from './text-store.js';

interface JobNeeds {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly editor: TextEditor;
}

/** Moves the texts of products that were renamed while this library was switched off. Once after a start is enough. */
export function createMissedRenamesJob({ database, catalog, editor }: JobNeeds): RecurringJob {
  const store = createTextStore({ database });
  let isDone = false;

  const follow = (handle: string): Promise<void> =>
    editor.together(async () => {
      const product = await catalog.findProduct(handle);
      if (!product || product.handle === handle) return;
      const languages = [...(await store.revisions()).keys()];
      for (const { language, ...text } of await store.texts([handle], languages)) {
        const isTranslatedSince = (await store.texts([product.handle], [language])).length > 0;
        const moved = new Map([[handle, noText]]);
        if (!isTranslatedSince) moved.set(product.handle, text);
        await editor.state(language, moved);
      }
    });

  return {
    name: 'follow renamed products with their translations',
    everySeconds: 60,
    async run() {
      if (isDone) return;
      for await (const handles of inChunks((last?: string) => store.handlesAfter(last ?? ''))) {
        const present = new Set((await catalog.findProducts(handles)).map(({ handle }) => handle));
        for (const handle of handles) if (!present.has(handle)) await follow(handle);
        // SQLite answers at once, so shoppers would wait until a large catalogue had been read.
        await setImmediate();
      }
      isDone = true;
    },
  };
}
