import type { Import, ImportedName, SourceFile } from '../codebase.js';

/** An import as it is written, before it is followed. */
export interface Mention extends Omit<Import, 'via' | 'target'> {
  /** Set on a `declare module` in a file with no import or export, where it may declare that module instead. */
  readonly ambient?: true;
}

/** All that a file says by itself, which is therefore all that may be cached. */
export interface Parsed extends Pick<SourceFile, 'exports' | 'facts'> {
  readonly mentions: readonly Mention[];
}

/** Gives the line of an offset in a text. */
export type Lines = (offset: number) => number;

/** It is quickest when the offsets come in order. */
export function linesOf(text: string): Lines {
  let line = 1;
  let start = 0;
  return (offset) => {
    if (offset < start) [line, start] = [1, 0];
    for (let end; (end = text.indexOf('\n', start)) >= 0 && end < offset; start = end + 1) line++;
    return line;
  };
}

/** Whether a statement takes names, and each is marked as a type. */
export function areTypes(names: readonly ImportedName[]): boolean {
  return names.length > 0 && names.every((name) => name.typeOnly);
}
