import type { ParseResult } from 'oxc-parser';
import type { Export, Finder } from '../codebase.js';
import { commentMentionsOf } from './comments.js';
import { headingOf } from './heading.js';
import { exportsOf, staticMentionsOf } from './module-record.js';
import type { Mention, Parsed } from './parsed.js';
import { moduleOf, parseOutline, parseTree, parseTreeSync } from './syntax.js';
import { hintsIn, treeMentionsOf } from './tree.js';

/** Reads one file's imports, exports and facts, with a syntax tree only if its text calls for one. */
export async function parseFile(
  path: string,
  text: string,
  finders: readonly Finder<unknown>[],
): Promise<Parsed> {
  const interested = finders.filter((finder) => finder.mayFind(text, path));
  const hints = hintsIn(text);
  const inFull = async () => fromTree(await parseTree(path, text), path, text, interested, hints);
  const outline = interested.length === 0 && (await parseOutline(path, text));
  if (!outline) return inFull();
  const comments = hints.length > 0 || /<reference|@import/.test(text) ? outline.comments() : [];
  if (!hints.every((at) => comments.some(({ start, end }) => start <= at && at < end)))
    return inFull();

  // A check, which is what brings finders, needs the exports of every file, and so takes them at once.
  const heading = finders.length === 0 && headingOf(text);
  const inComments = comments.length > 0 ? commentMentionsOf(comments, text) : [];
  if (heading) return withExportsOnDemand(path, text, inOrder(heading, inComments));
  const module = outline.module();
  return {
    mentions: inOrder(staticMentionsOf(module, text), inComments),
    exports: exportsOf(module, text),
    facts: {},
  };
}

/** Reads a text at once and from its tree, as an editor needs it. `parseFile` must give the same. */
export function parseFileSync(
  path: string,
  text: string,
  finders: readonly Finder<unknown>[] = [],
): Parsed {
  const interested = finders.filter((finder) => finder.mayFind(text, path));
  return fromTree(parseTreeSync(path, text), path, text, interested, hintsIn(text));
}

function fromTree(
  result: ParseResult,
  path: string,
  text: string,
  finders: readonly Finder<unknown>[],
  hints: readonly number[],
): Parsed {
  const mentions = inOrder(staticMentionsOf(result.module, text), [
    ...commentMentionsOf(result.comments, text),
    ...(hints.length > 0 ? treeMentionsOf(result, text, hints) : []),
  ]);
  const facts = finders.map(
    (finder) => [finder.name, finder.find({ path, text, program: result.program })] as const,
  );
  return { mentions, exports: exportsOf(result.module, text), facts: Object.fromEntries(facts) };
}

/** The search for cycles needs the exports of few files. */
function withExportsOnDemand(path: string, text: string, mentions: readonly Mention[]): Parsed {
  let exports: readonly Export[] | undefined;
  return {
    mentions,
    facts: {},
    get exports() {
      return (exports ??= exportsOf(moduleOf(path, text), text));
    },
  };
}

function inOrder(mentions: Mention[], others: readonly Mention[]): Mention[] {
  return others.length === 0 ? mentions : [...mentions, ...others].sort((a, b) => a.line - b.line);
}
