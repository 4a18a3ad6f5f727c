import { print } from '../declarations/print.js';
import { createReader } from '../declarations/reader.js';
import type { Entry, Files } from '../entries.js';
import type { PublishedApi } from './report.js';

/** Derives a library's API, and also gives the text of every file that it was derived from. */
export function deriveApi(
  root: string,
  files: Files,
  entries: readonly Entry[],
  isFollowed: (path: string) => boolean,
): { api: PublishedApi; sources: ReadonlyMap<string, string> } {
  const reader = createReader(root, files);
  const read = entries.map(({ specifier, file }) => {
    const closure = reader.closureOf(file, isFollowed);
    const { exports, stars, imports, declarations, augmentations } = print(closure);
    const parts = [
      [exports, ...stars],
      imports,
      ...declarations,
      ...augmentations.map((one) => [one]),
    ];
    // The exports of a namespace are published as well.
    const published = new Set(closure.exports);
    for (const { member } of published) for (const inner of member.exports) published.add(inner);
    const entry = {
      specifier,
      names: closure.exports.map(({ name }) => name),
      undocumented: [...published]
        .filter(({ member }) => member.pieces.length > 0)
        .filter(({ member }) => !member.pieces.some(({ declaration }) => declaration.hasDoc))
        .map(({ name, member }) => ({ name, file: member.binding.file.path })),
      declarations: parts
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n'),
    };
    return { entry, faults: closure.faults };
  });
  const faults = [...new Set(read.flatMap((one) => one.faults))];
  return { api: { entries: read.map(({ entry }) => entry), faults }, sources: reader.sources };
}
