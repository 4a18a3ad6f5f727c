import { setTimeout } from 'node:timers/promises';
import type { Catalog, ProductTextEditor } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import { MortiseError, oneService, type Logger, type Service } from '@mortise/modules';
import type { Glossary } from '@mortise/product';
import { languageTag } from '@mortise/web-kit';
import type { LanguageList } from './language-list.js';
import {
  changedText,
  noText,
  oneLine,
  productTextOf,
  termKey,
  type StatedText,
  type TextChange,
} from './stated-text.js';
import { createTextStore } from './text-store.js';

/** How long a caller waits for search to catch up with a change that touches every product. */
const PATIENCE_MS = 2000;

/** A `ProductTextEditor` with what the admin's forms need. */
export interface TextEditor extends ProductTextEditor {
  state(language: string, texts: ReadonlyMap<string, TextChange>): Promise<void>;
  storedIn(language: string, handles: readonly string[]): Promise<ReadonlyMap<string, StatedText>>;
  /** Runs reads and changes as one, with nobody else's change between them. */
  together<T>(work: () => Promise<T>): Promise<T>;
}

export const TextEditor: Service<TextEditor, 'one'> = oneService('TextEditor');

interface EditorNeeds {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly list: LanguageList;
  readonly logger: Logger;
}

export function createTextEditor({ database, catalog, list, logger }: EditorNeeds): TextEditor {
  const store = createTextStore({ database });
  let isAllDue = false;

  async function together<T>(work: () => Promise<T>): Promise<T> {
    const result = await list.whileChanging(() =>
      // Renaming and reindexing take the catalogue's lock, so a lock of our own could deadlock with it.
      database.transaction(() => database.lock('catalog').then(work)),
    );
    // Inside a caller's transaction this is left to the catalogue's own job.
    if (isAllDue && !database.inTransaction()) await catchUp();
    return result;
  }

  async function catchUp(): Promise<void> {
    isAllDue = false;
    const done = catalog.reprice().catch((error: unknown) => {
      logger.warn({ cause: String(error) }, 'Search has not caught up with the translations yet.');
    });
    await Promise.race([done, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
  }

  async function storedIn(
    language: string,
    handles: readonly string[],
  ): Promise<Map<string, StatedText>> {
    const rows = await store.texts(handles, [languageTag(language)]);
    return new Map(rows.map((row) => [row.handle, row]));
  }

  async function requireProducts(handles: readonly string[]): Promise<void> {
    const known = new Set((await catalog.findProducts(handles)).map(({ handle }) => handle));
    const unknown = handles.find((handle) => !known.has(handle));
    if (unknown !== undefined)
      throw new MortiseError('not-found', 'product-not-found', `There is no product "${unknown}".`);
  }

  async function requireCategories(names: Glossary['categories']): Promise<void> {
    const known = new Set((await catalog.categories()).map(({ path }) => path));
    const [unknown] = [...names].find(([path, name]) => name !== '' && !known.has(path)) ?? [];
    if (unknown !== undefined)
      throw new MortiseError(
        'not-found',
        'category-not-found',
        `There is no category "${unknown}".`,
      );
  }

  return {
    together,
    storedIn,
    glossaryStatedIn: async (language) => store.glossary(languageTag(language)),

    async statedIn(language, handles) {
      const stored = await storedIn(language, handles);
      return new Map(Array.from(stored, ([handle, text]) => [handle, productTextOf(text)]));
    },

    state: (given, texts) =>
      together(async () => {
        const language = languageTag(given);
        const stored = await storedIn(language, [...texts.keys()]);
        const changed = new Map<string, StatedText>();
        for (const [handle, change] of texts) {
          const before = stored.get(handle) ?? noText;
          const after = changedText(handle, before, change);
          if (differs(before, after)) changed.set(handle, after);
        }
        if (changed.size === 0) return;
        await requireProducts([...changed.keys()].filter((handle) => !stored.has(handle)));
        await store.putTexts(language, changed);
        // The catalogue notices a new language by itself, when it next catches up.
        if (await store.relist(language)) isAllDue = true;
        await catalog.reindex?.([...changed.keys()]);
      }),

    stateGlossary: (given, { categories = new Map(), terms = new Map() }) =>
      together(async () => {
        const language = languageTag(given);
        const stated = await store.glossary(language);
        const changes = {
          categories: newIn(categories, stated.categories, (path) => path),
          terms: newIn(terms, stated.terms, termKey),
        };
        if (changes.categories.size + changes.terms.size === 0) return;
        await requireCategories(changes.categories);
        await store.putGlossary(language, changes);
        await store.relist(language);
        await catalog.reindex?.();
        isAllDue = true;
      }),
  };
}

function differs(before: StatedText, after: StatedText): boolean {
  const fields = ['name', 'descriptionHtml', 'descriptionSource'] as const;
  return fields.some((field) => before[field] !== after[field]);
}

/** Leaves out what is stated already, because any change of the glossary has every product indexed again. */
function newIn(
  given: ReadonlyMap<string, string>,
  stated: ReadonlyMap<string, string>,
  keyOf: (original: string) => string,
): Map<string, string> {
  const tidy = new Map(
    Array.from(given, ([original, text]) => [keyOf(original), oneLine(text, original)]),
  );
  return new Map([...tidy].filter(([key, text]) => text !== (stated.get(key) ?? '')));
}
