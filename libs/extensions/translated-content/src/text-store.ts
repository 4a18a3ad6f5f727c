import { inBatches, randomId, type Database } from '@mortise/database';
import type { Glossary, RenameListener } from '@mortise/product';
import { isEmpty, type StatedText } from './stated-text.js';

interface Tables {
  translated_content_languages: { language: string; glossary_revision: string };
  translated_content_products: {
    handle: string;
    language: string;
    name: string;
    description_html: string;
    description_source: string;
  };
  translated_content_glossary: {
    language: string;
    kind: keyof Glossary;
    original: string;
    text: string;
  };
}

/** The languages that have any text, each with the revision of its glossary. */
export type Revisions = ReadonlyMap<string, string>;

export interface StoredText extends StatedText {
  readonly handle: string;
  readonly language: string;
}

/** Whoever writes holds the catalogue's lock. An empty text removes its row. */
export interface TextStore extends RenameListener {
  revisions(): Promise<Revisions>;
  texts(handles: readonly string[], languages: readonly string[]): Promise<StoredText[]>;
  /** Some of the handles that have texts, in order. */
  handlesAfter(handle: string): Promise<string[]>;
  glossary(language: string): Promise<Glossary>;
  putTexts(language: string, texts: ReadonlyMap<string, StatedText>): Promise<void>;
  putGlossary(language: string, changes: Glossary): Promise<void>;
  /** Lists the language if it has any text, and else takes it off the list. Says whether the list changed. */
  relist(language: string): Promise<boolean>;
}

const [LANGUAGES, PRODUCTS, GLOSSARY] = [
  'translated_content_languages',
  'translated_content_products',
  'translated_content_glossary',
] as const;

const glossaryKinds: readonly (keyof Glossary)[] = ['categories', 'terms'];

export function createTextStore({ database }: { readonly database: Database }): TextStore {
  const tables = database.tables<Tables>();
  const listed = database.prepare(() =>
    tables.selectFrom(LANGUAGES).selectAll().orderBy('language'),
  );
  const texts = database.prepare((handles: readonly string[], languages: readonly string[]) =>
    tables
      .selectFrom(PRODUCTS)
      .select(['handle', 'language', 'name'])
      .select(['description_html as descriptionHtml', 'description_source as descriptionSource'])
      .where(database.isOneOf('handle', handles))
      .where(database.isOneOf('language', languages)),
  );

  async function has(table: keyof Tables, language: string): Promise<boolean> {
    const rows = tables.selectFrom(table).select('language').where('language', '=', language);
    return (await rows.limit(1).execute()).length > 0;
  }

  return {
    texts,
    revisions: async () =>
      new Map((await listed()).map((row) => [row.language, row.glossary_revision])),

    async handlesAfter(last) {
      const rows = tables
        .selectFrom(PRODUCTS)
        .select('handle')
        .distinct()
        .where('handle', '>', last);
      return (await rows.orderBy('handle').limit(200).execute()).map(({ handle }) => handle);
    },

    async glossary(language) {
      const rows = await tables
        .selectFrom(GLOSSARY)
        .selectAll()
        .where('language', '=', language)
        .orderBy('original')
        .execute();
      const of = (kind: keyof Glossary): Map<string, string> =>
        new Map(rows.filter((row) => row.kind === kind).map((row) => [row.original, row.text]));
      return { categories: of('categories'), terms: of('terms') };
    },

    async putTexts(language, changed) {
      await database.write(
        tables
          .deleteFrom(PRODUCTS)
          .where('language', '=', language)
          .where(database.isOneOf('handle', [...changed.keys()])),
      );
      const rows = [...changed]
        .filter(([, text]) => !isEmpty(text))
        .map(([handle, text]) => ({
          handle,
          language,
          name: text.name,
          description_html: text.descriptionHtml,
          description_source: text.descriptionSource,
        }));
      for (const batch of inBatches(rows))
        await database.write(tables.insertInto(PRODUCTS).values(batch));
    },

    async putGlossary(language, changes) {
      for (const kind of glossaryKinds) {
        await database.write(
          tables
            .deleteFrom(GLOSSARY)
            .where('language', '=', language)
            .where('kind', '=', kind)
            .where(database.isOneOf('original', [...changes[kind].keys()])),
        );
        const rows = [...changes[kind]]
          .filter(([, text]) => text !== '')
          .map(([original, text]) => ({ language, kind, original, text }));
        for (const batch of inBatches(rows))
          await database.write(tables.insertInto(GLOSSARY).values(batch));
      }
      await database.write(
        tables
          .updateTable(LANGUAGES)
          .set({ glossary_revision: randomId('rev') })
          .where('language', '=', language),
      );
    },

    async relist(language) {
      const isUsed = (await has(PRODUCTS, language)) || (await has(GLOSSARY, language));
      if (isUsed === (await has(LANGUAGES, language))) return false;
      await database.write(
        isUsed
          ? tables.insertInto(LANGUAGES).values({ language, glossary_revision: randomId('rev') })
          : tables.deleteFrom(LANGUAGES).where('language', '=', language),
      );
      return true;
    },

    async productRenamed(from, to) {
      if (from === to) return;
      await database.write(tables.deleteFrom(PRODUCTS).where('handle', '=', to));
      await database.write(
        tables.updateTable(PRODUCTS).set({ handle: to }).where('handle', '=', from),
      );
    },
  };
}
