import { MortiseError } from '@mortise/modules';
import { languageTag } from '@mortise/web-kit';

/** None of these is also the code of a country that speaks another language, as `uk`, `ca` and `be` are. */
const UNMISTAKABLE =
  'bg cs da de el en es fi fr he hr hu it ja ko lt lv nb nl pl pt ro ru sk th tr zh'.split(' ');
const NAMED = [...UNMISTAKABLE, ...'ar ca et hi id no sl sv uk vi'.split(' ')];
const FILLER = /^(store|view|storeview|shop|site|website|lang|language|default)$/;

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const nameOf = (code: string, type: 'language' | 'region', reader = 'en'): string | undefined =>
  new Intl.DisplayNames(reader, { type, fallback: 'none' }).of(code);

let tagsByName: ReadonlyMap<string, string> | undefined;

/** A language by its English name or its own, such as `German` or `Deutsch`. */
function languageCalled(word: string): string | undefined {
  tagsByName ??= new Map(
    NAMED.flatMap((tag) =>
      ['en', tag].map((reader) => [fold(nameOf(tag, 'language', reader) ?? tag), tag] as const),
    ),
  );
  return tagsByName.get(fold(word));
}

/** `de` for `de-CH`. */
export function bareLanguage(tag: string): string {
  return tag.replace(/-.*/, '');
}

/** The tag of a language that somebody has named on purpose, by its tag or its name. */
export function languageNamed(given: string): string | undefined {
  try {
    const tag = languageCalled(given.trim()) ?? languageTag(given);
    return nameOf(bareLanguage(tag), 'language') === undefined ? undefined : tag;
  } catch (error) {
    if (MortiseError.is(error) || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The language of a code such as `de`, `de_ch`, `ch_de`, `german` or `fr_store`, if it can be no other. */
export function languageInCode(code: string, offered: readonly string[]): string | undefined {
  const words = fold(code)
    .split(/[\s_-]+/)
    .filter((word) => word !== '' && !FILLER.test(word));
  const languageOf = (word: string): string | undefined =>
    UNMISTAKABLE.includes(word) || offered.some((tag) => bareLanguage(tag) === word)
      ? word
      : languageCalled(word);
  const [first = '', second, third] = words;
  if (third !== undefined) return undefined;
  if (second === undefined) return languageOf(first);

  const tagOf = (word: string, country: string): string[] => {
    const region = country === 'uk' ? 'GB' : country.toUpperCase();
    const isRegion = /^[A-Z]{2}$/.test(region) && nameOf(region, 'region') !== undefined;
    // A pair such as `sv_se` is as clear as its first half alone is not.
    const language = languageOf(word) ?? (isHomeOf(word, region) ? word : undefined);
    return language !== undefined && isRegion ? [`${language}-${region}`] : [];
  };
  const readings = new Set([...tagOf(first, second), ...tagOf(second, first)]);
  return readings.size === 1 ? [...readings][0] : undefined;
}

/** Whether the language is above all spoken in this region, as German is in `DE`. */
export function isHomeOf(language: string, region: string): boolean {
  return NAMED.includes(language) && new Intl.Locale(language).maximize().region === region;
}
