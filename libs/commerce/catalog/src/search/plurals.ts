type Ending = readonly [singular: RegExp, plural: string, plurals: RegExp, singular: string];

/** `rule('y', 'ies')` leads from `battery` to `batteries` and back. `after` is what the stem must end in. */
function rule(singular: string, plural: string, after = '.{3}'): Ending {
  const ending = (text: string): RegExp => new RegExp(`(?<=${after})${text}$`, 'u');
  return [ending(singular), plural, ending(plural), singular];
}

const irregular = (singular: string, plural: string): Ending => rule(singular, plural, '');
const added = (...endings: string[]): Ending[] => endings.map((ending) => rule('', ending));
const scandinavian = added('r', 'er', 'ar', 'e');

/**
 * Endings by language, for words without accents. A stemmer would choose one root, and join
 * `organ` to `organic`. These offer every possible form, and one that is no word finds nothing.
 */
const endings = {
  en: [
    rule('', 's', '.[^s](?<!^new)'),
    rule('', 'es', '.[sxz]|[cs]h|.{3}o'),
    rule('y', 'ies', '.[^aeiou]'),
    rule('f', 'ves', '.[lr]|[eo]a|oo|ie'),
    rule('fe', 'ves', 'kni|wi|li'),
    irregular('man', 'men'),
    irregular('child', 'children'),
    irregular('foot', 'feet'),
    irregular('tooth', 'teeth'),
    irregular('goose', 'geese'),
    irregular('mouse', 'mice'),
    irregular('cactus', 'cacti'),
  ],
  da: scandinavian,
  de: added('e', 'n', 'en', 'er', 's'),
  es: [...added('s', 'es'), rule('z', 'ces', '.{2}')],
  fr: [...added('s', 'x'), rule('al', 'aux'), rule('ail', 'aux')],
  it: [rule('o', 'i'), rule('e', 'i'), rule('a', 'e'), rule('o', 'hi'), rule('a', 'he')],
  nb: scandinavian,
  nl: added('s', 'en'),
  pl: [...added('y', 'i', 'e'), rule('a', 'y'), rule('a', 'i'), rule('a', 'e')],
  pt: [...added('s', 'es'), rule('ao', 'oes'), rule('l', 'is'), rule('m', 'ns')],
  ru: [...added('ы', 'и'), rule('а', 'ы'), rule('а', 'и'), rule('я', 'и'), rule('ь', 'и')],
  sv: [...scandinavian, rule('a', 'or'), rule('e', 'ar')],
} as const;

/** The languages whose plurals are known. */
export const languages: readonly string[] = Object.keys(endings);

/** Those that join nouns without a space, with the main one last. */
export const compounding: readonly string[] = ['da', 'de', 'nb', 'nl', 'sv'];

/** What the word would be in the singular or the plural, in any of the languages. */
export function otherForms(word: string, spoken: readonly string[]): string[] {
  const forms = Object.entries(endings)
    .flatMap(([language, rules]) => (spoken.includes(language) ? rules : []))
    .flatMap(([singulars, plural, plurals, singular]) => [
      word.replace(singulars, plural),
      word.replace(plurals, singular),
    ]);
  // A number or a code has no plural.
  return /\d/.test(word) ? [] : [...new Set(forms)].filter((form) => form !== word);
}
