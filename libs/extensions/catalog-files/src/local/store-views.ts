import type { Market } from '@mortise/product';
import { languagesToTranslate } from '@mortise/web-kit';
import { Fault, quoted } from '../findings.js';
import { bareLanguage, isHomeOf, languageInCode, languageNamed } from './languages.js';
import { isOwnLanguage, type Localities } from './local-needs.js';

/** What the rows of one of Magento's store views mean here. With no member, they are left out. */
export interface StoreView {
  readonly language?: string | undefined;
  /** The market whose prices the view has. */
  readonly market?: Market | undefined;
  /** Set if its language could not be told, or no library keeps translations. */
  readonly lacks?: 'language' | 'library' | undefined;
}

/** By the view's code in lower case. */
export type StoreViews = (code: string) => StoreView;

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
export function createStoreViews(pairs: readonly string[], shop: Localities): StoreViews {
  const marketOf = (code: string): Market | undefined =>
    shop.markets?.find(({ id }) => id.toLowerCase() === code.replaceAll('_', '-') || id === code);

  function viewOf(tag: string | undefined, market: Market | undefined): StoreView {
    if (!shop.languages) return { market, lacks: 'library' };
    return tag === undefined
      ? { market, lacks: 'language' }
      : { market, language: languageToKeep(tag, shop) };
  }

  function guessed(code: string, market = marketOf(code)): StoreView {
    const offered = languagesToTranslate(shop.locales, shop.languages ?? []);
    return viewOf(market?.locale ?? languageInCode(code, offered), market);
  }

  function mapped(pair: string): [string, StoreView] {
    const [code = '', word = '', more] = pair.split('=').map((part) => part.trim().toLowerCase());
    const market = marketOf(word.replace(/^market:/, ''));
    // A market called `eu` is likelier meant than Basque.
    const tag = market && languageInCode(word, []) === undefined ? undefined : languageNamed(word);
    if (more === undefined && !['', 'default', 'admin'].includes(code)) {
      if (word === 'ignore') return [code, {}];
      if (tag !== undefined) return [code, viewOf(tag, marketOf(code))];
      if (market) return [code, guessed(code, market)];
    }
    const message = `${quoted(pair)} maps no store view. Write CODE=LANGUAGE, such as alpine=de-CH, for a view other than the default one. market:ID or ignore may stand for the language.`;
    throw new Fault('invalid-mapping', message);
  }

  const views = new Map(pairs.map(mapped));
  return (code) => {
    const view = views.get(code) ?? guessed(code);
    // A file could have a new code on every row.
    if (views.size < 1000) views.set(code, view);
    return view;
  };
}
