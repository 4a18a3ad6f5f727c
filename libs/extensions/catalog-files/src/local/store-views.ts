import { isDeepStrictEqual } from 'node:util';
import type { Market } from '@mortise/product';
import { languagesToTranslate } from '@mortise/web-kit';
import { Fault, quoted, type Notes } from '../findings.js';
import { bareLanguage, isHomeOf, languageInCode, languageNamed } from './languages.js';
import { isOwnLanguage, type Localities } from './local-needs.js';

/** What the rows of one of Magento's store views mean here. With no language and no market, they can only stand for the product. */
export interface StoreView {
  readonly language?: string | undefined;
  /** The market whose prices the view has. */
  readonly market?: Market | undefined;
  /** Set if its language could not be told, or no library keeps translations. */
  readonly lacks?: 'language' | 'library' | undefined;
  /** Set if the merchant wants none of its rows. */
  readonly isIgnored?: boolean;
}

/** By the view's code in lower case. */
export type StoreViews = (code: string) => StoreView;

/** What the merchant has said of a view. */
interface Mapped {
  readonly tag?: string;
  readonly market?: Market | undefined;
  readonly isIgnored?: boolean;
}

/** The store views of one file. */
interface FileViews {
  readonly viewOf: StoreViews;
  /** Call it when every row has been read. */
  readonly warnOfUnused: (notes: Notes) => void;
}

/** The language under which the shop keeps a locale's words: `de` for `de-DE`, unless it tells those apart. */
export function languageToKeep(tag: string, shop: Localities): string | undefined {
  const offered = languagesToTranslate(shop.locales, shop.languages ?? []);
  if (offered.includes(tag)) return tag;
  if (isOwnLanguage(tag, shop)) return undefined;
  const bare = bareLanguage(tag);
  const isUsual = shop.locales.includes(tag) || isHomeOf(bare, tag.slice(bare.length + 1));
  return isUsual && !isOwnLanguage(bare, shop) ? bare : tag;
}

/** Takes the merchant's `CODE=LANGUAGE` pairs, and guesses the other views where that is safe. */
export function createStoreViews(pairs: readonly string[], shop: Localities): FileViews {
  const marketOf = (code: string): Market | undefined =>
    shop.markets?.find(({ id }) => id.toLowerCase() === code.replaceAll('_', '-') || id === code);

  function viewOf(tag: string | undefined, market: Market | undefined): StoreView {
    if (!shop.languages) return { market, lacks: 'library' };
    return tag === undefined
      ? { market, lacks: 'language' }
      : { market, language: languageToKeep(tag, shop) };
  }

  function meaningOf(code: string, { tag, market = marketOf(code), isIgnored }: Mapped): StoreView {
    if (isIgnored) return { isIgnored };
    const inCode = languageInCode(code, languagesToTranslate(shop.locales, shop.languages ?? []));
    // One market may have a view for each of its languages.
    const likely =
      market === marketOf(code) ? (market?.locale ?? inCode) : (inCode ?? market?.locale);
    return viewOf(tag ?? likely, market);
  }

  function mapped(pair: string): [string, Mapped] {
    const [code = '', word = '', more] = pair.split('=').map((part) => part.trim().toLowerCase());
    const id = word.replace(/^market:/, '');
    const market = marketOf(id);
    // A market called `eu` is likelier meant than Basque.
    const tag = market && languageInCode(word, []) === undefined ? undefined : languageNamed(word);
    if (more === undefined && !['', 'default', 'admin'].includes(code)) {
      if (word === 'ignore') return [code, { isIgnored: true }];
      if (tag !== undefined) return [code, { tag }];
      if (market) return [code, { market }];
      if (id !== word) {
        const message = `${quoted(pair)} cannot be followed. There is no market ${quoted(id)} with prices of its own. Add it in the admin and import again.`;
        throw new Fault('invalid-mapping', message);
      }
    }
    const message = `${quoted(pair)} maps no store view. Write CODE=LANGUAGE, such as alpine=de-CH, for a view other than the default one. market:ID or ignore may stand for the language.`;
    throw new Fault('invalid-mapping', message);
  }

  const mappings = new Map<string, Mapped>();
  for (const [code, one] of pairs.map(mapped)) {
    const both = { ...mappings.get(code), ...one };
    const isAtOdds = both.isIgnored && (both.tag ?? both.market) !== undefined;
    if (isAtOdds || !isDeepStrictEqual(both, { ...one, ...mappings.get(code) })) {
      const message = `The store view ${quoted(code)} is mapped twice. It takes one language and one market, or ignore.`;
      throw new Fault('invalid-mapping', message);
    }
    mappings.set(code, both);
  }

  const views = new Map<string, StoreView>();
  return {
    viewOf: (code) => {
      const view = views.get(code) ?? meaningOf(code, mappings.get(code) ?? {});
      // A file could have a new code on every row.
      if (views.size < 1000 || mappings.has(code)) views.set(code, view);
      return view;
    },
    warnOfUnused: (notes) => {
      for (const code of mappings.keys()) {
        const message = `The file has no row of the store view ${quoted(code)}, so its mapping was not used.`;
        if (!views.has(code)) notes.warning({ code: 'unknown-store-view', message });
      }
    },
  };
}
