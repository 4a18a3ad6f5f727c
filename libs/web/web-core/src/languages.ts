import { MortiseError } from '@mortise/modules';

const TAG = /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i;

/** A language's tag as it is stored, such as `de-CH` for `de_ch`. It throws `invalid-language`. */
export function languageTag(given: string): string {
  const tag = given.trim().replaceAll('_', '-');
  const [canonical] = TAG.test(tag) ? Intl.getCanonicalLocales(tag) : [];
  if (canonical !== undefined) return canonical;
  const message = `"${given.slice(0, 40)}" is not a language. Use a tag such as de or de-CH.`;
  throw new MortiseError('invalid', 'invalid-language', message);
}

/** Where to look for a text, the closest first: `de-CH`, then `de`. */
export function fallbacksOf(locale: string): string[] {
  const parts = locale.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}

/**
 * The languages that staff may translate into: those of the locales after the first, and those that have texts.
 * A locale stands for its bare language, unless another locale shares that.
 */
export function languagesToTranslate(
  locales: readonly string[],
  withTexts: readonly string[],
): string[] {
  const distinct = [...new Set(locales)];
  const bare = (locale: string): string => locale.replace(/-.*/, '');
  const [first = '', ...others] = distinct;
  // A market's `de` beside the shop's `de-DE` is one language, and its `en` beside a first `en-US` is the original.
  const rivals = [first, ...others.filter((locale) => locale !== bare(locale))];
  const isShared = (locale: string): boolean =>
    rivals.some((other) => other !== locale && bare(other) === bare(locale));
  const offered = others
    .filter((locale) => locale !== bare(first))
    .map((locale) => (isShared(locale) ? locale : bare(locale)));
  return [...new Set([...offered, ...withTexts])];
}

/** Such as `German (Switzerland)`, in the reader's language. */
export function languageName(tag: string, reader: string): string {
  return (
    new Intl.DisplayNames(reader, { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag
  );
}
