/** Text without its case, accents, spaces and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase();
}

/** The folded words of a name. */
export function wordsOf(text: string): string[] {
  return text
    .split(/[\s.,-]+/)
    .map(fold)
    .filter(Boolean);
}

const TITLE =
  /^(?:co\.?|county|[ck]anton(?: of| de)?|provinc(?:e|ia) (?:of|d[ei])|state of) |[ -](?:county|prefecture|province|state|ken|fu|to)$|(?<=..)[県都府省市]$/iu;

/** A name without a word such as "County" or "Prefecture". */
export function withoutTitle(name: string): string {
  return name.replace(TITLE, '');
}

/** The ways to write a listed name. "Madrid, Comunidad de" is also "Comunidad de Madrid" and "Madrid". */
export function spellingsOf(name: string): string[][] {
  const [head = name, tail = ''] = name.split(', ');
  const umlautsSpeltOut = name.replace(/[äöü]/g, '$&e');
  return [
    ...new Set([name, `${tail} ${head}`.trim(), head, withoutTitle(name), umlautsSpeltOut]),
  ].map(wordsOf);
}

/** Whether each typed word begins the name's word in its place, as in "N. Dak." */
export function abbreviates(typed: readonly string[], name: readonly string[]): boolean {
  return typed.every((word, index) => name[index]?.startsWith(word));
}

/** Whether one letter is missing, added or wrong, or two are swapped. */
export function isOneSlipFrom(typed: string, name: string): boolean {
  let same = 0;
  while (same < typed.length && typed[same] === name[same]) same++;
  const [left, right] = [typed.slice(same), name.slice(same)];
  return (
    left.slice(1) === right.slice(1) ||
    left.slice(1) === right ||
    left === right.slice(1) ||
    left.charAt(1) + left.charAt(0) + left.slice(2) === right
  );
}
