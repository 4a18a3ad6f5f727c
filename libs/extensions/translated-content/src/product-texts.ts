import { sharedReads, type Database } from '@mortise/database';
import type { Glossary, ProductText, ProductTexts } from '@mortise/product';
import { fallbacksOf } from '@mortise/web-kit';
import type { LanguageList } from './language-list.js';
import { productTextOf } from './stated-text.js';
import { createTextStore, type StoredText } from './text-store.js';

interface TextsNeeds {
  readonly database: Database;
  readonly list: LanguageList;
}

type ReadTexts = (handles: readonly string[]) => Promise<StoredText[]>;

/** The catalogue uses this, so it must not use the catalogue. */
export function createProductTexts({ database, list }: TextsNeeds): ProductTexts {
  const store = createTextStore({ database });
  const readers = new Map<string, ReadTexts>();
  const glossaries = new Map<string, { readonly revision: string; readonly glossary: Glossary }>();

  function readerOf(language: string): ReadTexts {
    const reader =
      readers.get(language) ??
      sharedReads(database, (handles) => store.texts(handles, fallbacksOf(language)));
    readers.set(language, reader);
    return reader;
  }

  return {
    languages: async () => [...(await list.recent()).keys()],

    async textsOf(handles, language) {
      const wanted = new Set(handles);
      const rows = (await readerOf(language)(handles)).filter(({ handle }) => wanted.has(handle));
      const texts = new Map<string, ProductText>();
      // A closer language has a longer tag, so it comes later and wins.
      for (const row of rows.sort((a, b) => a.language.length - b.language.length))
        texts.set(row.handle, { ...texts.get(row.handle), ...productTextOf(row) });
      return texts;
    },

    async glossaryOf(language) {
      // What a transaction reads may be stored, in a sale or in the search index, so it must not be a second old.
      const revisions = await (database.inTransaction() ? store.revisions() : list.recent());
      const sources = fallbacksOf(language).filter((tag) => revisions.has(tag));
      const revision = sources.map((tag) => revisions.get(tag)).join();
      const known = glossaries.get(language);
      if (known?.revision === revision) return known.glossary;
      const stated = await Promise.all(sources.reverse().map((tag) => store.glossary(tag)));
      const glossary = {
        categories: new Map(stated.flatMap(({ categories }) => [...categories])),
        terms: new Map(stated.flatMap(({ terms }) => [...terms])),
      };
      // A revision is random, so one that is rolled back is never asked for again.
      glossaries.set(language, { revision, glossary });
      return glossary;
    },
  };
}
