import { oneService, type Service } from '@mortise/modules';

/** A product's words in one language. What is left out stays as the catalogue has it. */
export interface ProductText {
  readonly name?: string | undefined;
  readonly descriptionHtml?: string | undefined;
}

/** The words that products share, in one language. */
export interface Glossary {
  /** Names by the category's path. */
  readonly categories: ReadonlyMap<string, string>;
  /** Names and values of options, and of other facets, by the catalogue's own text in lower case. */
  readonly terms: ReadonlyMap<string, string>;
}

/** Gives the catalogue's words in other languages. It runs inside transactions, so it must not use the network. */
export interface ProductTexts {
  /** Those that have any text, as BCP 47 tags such as `de` or `de-CH`. It is asked on every request, so it must be quick. */
  languages(): Promise<readonly string[]>;
  /** By handle, for one of the languages. What `de-CH` lacks is taken from `de`. */
  textsOf(handles: readonly string[], language: string): Promise<ReadonlyMap<string, ProductText>>;
  /** It falls back as `textsOf` does. */
  glossaryOf(language: string): Promise<Glossary>;
}

/** The service through which whoever shows a product asks for its words. With none, they are the catalogue's. */
export const ProductTexts: Service<ProductTexts, 'one'> = oneService('ProductTexts');

/** The closest of the languages to a locale: `de-CH` if there is that, and else `de`. */
export function closestLanguage(locale: string, languages: readonly string[]): string | undefined {
  const parts = locale.toLowerCase().split('-');
  for (let length = parts.length; length > 0; length--) {
    const tag = parts.slice(0, length).join('-');
    const found = languages.find((one) => one.toLowerCase() === tag);
    if (found) return found;
  }
  return undefined;
}
