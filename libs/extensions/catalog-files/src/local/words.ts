import type { Catalog, ProductTextEditor } from '@mortise/catalog';
import type { Product } from '@mortise/product';
import { quoted, type Notes } from '../findings.js';
import type { Identified } from '../identity/identify.js';
import { localKey } from './local-columns.js';
import { wordsOf, type Word } from './product-words.js';

const LONGEST = { term: 500, line: 1000, description: 1_000_000 };

type Shared = 'terms' | 'categories';

/** A name cannot hold what separates categories in a cell, so an export writes wide signs for those. */
export function trailText(trails: readonly (readonly string[])[]): string {
  const wide = (name: string): string => name.replaceAll('>', '＞').replaceAll('|', '｜');
  return trails.map((names) => names.map(wide).join(' > ')).join(' | ');
}

function trailsIn(text: string): string[][] {
  const narrow = (name: string): string => name.replaceAll('＞', '>').replaceAll('｜', '|').trim();
  return text.split('|').map((trail) => trail.split('>').map(narrow));
}

/** Checks a file's translations, and gathers the words that products share: those of options and categories. */
export class Words {
  /** By language, then by the term in lower case or the category's path. */
  readonly #shared = {
    terms: new Map<string, Map<string, Word>>(),
    categories: new Map<string, Map<string, Word>>(),
  };
  /** Categories that a file knows only by their names. */
  readonly #named = new Map<string, Word>();

  get isEmpty(): boolean {
    return this.#shared.terms.size + this.#shared.categories.size + this.#named.size === 0;
  }

  /** Translates the word of an option. It may be given the same row again. */
  addTerm(word: Word, notes: Notes): void {
    const original = word.original?.trim() ?? '';
    if (original.length > LONGEST.term)
      return refuse(word, `A word to translate has at most ${LONGEST.term} characters.`, notes);
    if (original !== '') this.#add('terms', original.toLowerCase(), word, notes);
  }

  /** Translates every category that has the word's `original` as its name. */
  addCategoryNamed(word: Word): void {
    this.#named.set(JSON.stringify([word.language, word.original?.toLowerCase()]), word);
  }

  /** Takes the words of a product's rows, given the product as it will be and the names of the shop's categories. */
  add(given: Identified, planned: Product, names: ReadonlyMap<string, string>, notes: Notes): void {
    const seen = new Map<string, Word>();
    for (const word of wordsOf(given)) {
      const { field, language, text } = word;
      if (field === 'categories') this.#addTrails(word, given, planned, names, notes);
      else if (field.startsWith('option')) this.#addOption(word, given, planned, notes);
      else {
        const earlier = seen.get(localKey(field, language)) ?? word;
        seen.set(localKey(field, language), earlier);
        if (earlier.text !== text)
          refuse(word, `Row ${earlier.row} has another translation for the same product.`, notes);
        requireLength(word, field === 'name' ? LONGEST.line : LONGEST.description, notes);
      }
    }
  }

  /** Finds the categories that were given by name. Those that the shop lacks are left out. */
  async findCategories(catalog: Catalog, notes: Notes): Promise<void> {
    if (this.#named.size === 0) return;
    const categories = await catalog.categories();
    for (const word of this.#named.values()) {
      const { row, original = '' } = word;
      const found = categories.filter(({ name }) => name.toLowerCase() === original.toLowerCase());
      for (const { path } of found) this.#add('categories', path, word, notes);
      if (found.length > 0) continue;
      const reason = "left out for matching no category's name";
      const message = `${quoted(original)} was ${reason}.`;
      notes.warning({ code: 'product-skipped', message, reason, row });
    }
  }

  /** For each language, how many shared words differ from the shop's. */
  async changesIn(editor: ProductTextEditor): Promise<string[]> {
    const changes: string[] = [];
    for (const language of this.#languages()) {
      const stated = await editor.glossaryStatedIn(language);
      for (const kind of ['terms', 'categories'] as const)
        for (const [key, { text, original = key }] of this.#shared[kind].get(language) ?? [])
          if (stated[kind].get(key) !== text) changes.push(`${original} in ${language}: ${text}`);
    }
    return changes;
  }

  async write(editor: ProductTextEditor): Promise<void> {
    for (const language of this.#languages()) {
      const of = (kind: Shared): Map<string, string> =>
        new Map(
          Array.from(this.#shared[kind].get(language) ?? [], ([key, one]) => [key, one.text]),
        );
      await editor.stateGlossary(language, { terms: of('terms'), categories: of('categories') });
    }
  }

  #languages(): Set<string> {
    return new Set([...this.#shared.terms.keys(), ...this.#shared.categories.keys()]);
  }

  #add(kind: Shared, key: string, word: Word, notes: Notes): void {
    const words = this.#shared[kind].get(word.language) ?? new Map<string, Word>();
    const earlier = words.get(key) ?? word;
    this.#shared[kind].set(word.language, words.set(key, earlier));
    requireLength(word, LONGEST.line, notes);
    if (earlier.text === word.text) return;
    const message = `${quoted(word.original ?? key)} has one translation for the whole shop, so ${quoted(earlier.text)} of row ${earlier.row} is used, and not ${quoted(word.text)}.`;
    const reason = 'left out for translating a word in a second way';
    notes.warning({ code: 'translated-twice', message, reason, ...cellOf(word) });
  }

  #addOption(word: Word, given: Identified, planned: Product, notes: Notes): void {
    const index = Number(/\d+/.exec(word.field)?.[0]) - 1;
    const id = given.variants.find(({ row }) => row === word.row)?.draft.id;
    const words = word.field.endsWith('Name')
      ? planned.optionNames
      : planned.variants.find((one) => one.id === id)?.optionValues;
    const original = word.original ?? words?.[index];
    if (original !== undefined) return this.addTerm({ ...word, original }, notes);
    refuse(word, 'The row names no such option, so there is nothing to translate.', notes);
  }

  #addTrails(
    word: Word,
    { draft }: Identified,
    { categories: paths }: Product,
    names: ReadonlyMap<string, string>,
    notes: Notes,
  ): void {
    const trails = trailsIn(word.text);
    const steps = paths.map((path) => path.split('/'));
    if (String(trails.map((one) => one.length)) !== String(steps.map((one) => one.length))) {
      const message = `The translation needs one name for each step of the product's categories: ${quoted(paths.join(' | ') || 'none')}.`;
      return refuse(word, message, notes);
    }
    const given = trailsIn(draft.categories?.join('|') ?? '');
    for (const [at, trail] of trails.entries()) {
      for (const [depth, text] of trail.entries()) {
        const path = steps[at]?.slice(0, depth + 1).join('/') ?? '';
        const original = names.get(path) ?? given[at]?.[depth] ?? path;
        // An export has the catalogue's own name for a step that is not translated.
        if (text !== '' && text !== original)
          this.#add('categories', path, { ...word, text, original }, notes);
      }
    }
  }
}

function cellOf({ row, field, language }: Word): { row: number; column: string } {
  return { row, column: localKey(field, language) };
}

function refuse(word: Word, message: string, notes: Notes): void {
  notes.error({ code: 'invalid-translation', message, ...cellOf(word) });
}

function requireLength(word: Word, longest: number, notes: Notes): void {
  if (word.text.length > longest)
    refuse(word, `The translation has more than ${longest} characters.`, notes);
}
