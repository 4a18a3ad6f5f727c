import { ArchitectureError } from '../error.js';

/** Something wrong at one place in a configuration, such as `arrows[0].from[1]`. */
export interface Mistake {
  readonly at: string;
  readonly cause: string;
}

/** Throws one error that lists the mistakes, if there are any. */
export function refuse(configFile: string, mistakes: readonly Mistake[]): void {
  if (mistakes.length === 0) return;
  const lines = mistakes.map(({ at, cause }) => `${configFile}: ${at && `${at}: `}${cause}`);
  throw new ArchitectureError(lines.join('\n'));
}

/** A sentence that offers the nearest of the known words, or lists them if they are few. */
export function didYouMean(word: string, known: readonly string[]): string {
  const [nearest] = known
    .map((other) => ({ other, edits: editsBetween(word.toLowerCase(), other.toLowerCase()) }))
    .filter(({ edits }) => edits <= Math.max(2, word.length / 3) && edits < word.length)
    .sort((a, b) => a.edits - b.edits);
  if (nearest) return ` Did you mean '${nearest.other}'?`;
  return known.length > 0 && known.length <= 20 ? ` Choose from: ${known.join(', ')}.` : '';
}

function editsBetween(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
