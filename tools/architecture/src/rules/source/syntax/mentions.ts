/** A word that follows one of these on its line is prose, for no code has two names in a row. */
const ARTICLES =
  '[Tt]he|[Aa]n?|[Tt]his|that|[Oo]ne|[Ee]ach|[Ee]very|its|[Aa]nother|other|same|own|per';
const ESCAPED_ASCII = /\\(?:x|u00|u\{0*)[2-7][\da-f]/i;

/** The pattern of any of these whole words, where it may be code. */
export function asCode(words: string): string {
  return `\\b(?:${words})\\b(?<!\\b(?:${ARTICLES}) \\w+)`;
}

/** Whether a file may hold a match in its names or strings, even one that is spelled with escapes. */
export function mayMention(text: string, test: (text: string) => boolean): boolean {
  if (test(text)) return true;
  if (!text.includes('\\')) return false;
  return ESCAPED_ASCII.test(text) || test(text.replace(/\\[nrt]/g, ' ').replace(/\\(\r?\n)?/g, ''));
}
