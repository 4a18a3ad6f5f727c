import type { Import, SourceFile } from '../codebase.js';

/** An import as it is written, before it is followed. */
export type Mention = Omit<Import, 'via' | 'target'>;

/** All that a file says by itself, which is therefore all that may be cached. */
export interface Parsed extends Pick<SourceFile, 'exports' | 'facts'> {
  readonly mentions: readonly Mention[];
}

/** Gives the line of each offset in a text. */
export function linesOf(text: string): (offset: number) => number {
  let line = 1;
  let start = 0;
  return (offset) => {
    if (offset < start) [line, start] = [1, 0];
    for (let end; (end = text.indexOf('\n', start)) >= 0 && end < offset; start = end + 1) line++;
    return line;
  };
}
