import type { Comment } from 'oxc-parser';
import { namesIn, startOfCode } from './heading.js';
import { linesOf, type Mention } from './parsed.js';

const reference =
  /^\/\s*<reference\s(?:.*?\s)?(path|types)\s*=\s*['"]((?<=')[^']+|(?<=")[^"]+)['"]/;
const importTag =
  /@import\s+(?:([\w$]+)\s*,?\s*)??(?:\*\s*as\s+([\w$]+)|\{([^}]*)\})?\s*from\s*['"]((?<=')[^']+|(?<=")[^"]+)['"]/g;
const typedTag =
  /(?<![\w{`])@(?!example\b|import\b)\w+\s*(?=\{(?!@))|@type\s+(?=(?:typeof\s+)?import\b)/g;
const importType = /\bimport\s*\(\s*['"]((?<=')[^']+|(?<=")[^"]+)['"][^)]*\)(?:\s*\.\s*([\w$]+))?/g;

/** Finds `/// <reference>` directives, and the imports in JSDoc's types. Prose and examples import nothing. */
export function commentMentionsOf(comments: readonly Comment[], text: string): Mention[] {
  const lineAt = linesOf(text);
  const code = startOfCode(text);
  const mentions: Mention[] = [];
  for (const { type, value, start } of comments) {
    const add = (
      form: Mention['form'],
      specifier: string,
      offset: number,
      names: Mention['names'],
    ) =>
      mentions.push({ specifier, line: lineAt(start + 2 + offset), form, typeOnly: true, names });
    const [, kind, name] = (type === 'Line' && start < code && reference.exec(value)) || [];
    if (name)
      add('reference', kind === 'path' && !/^\.{0,2}\//.test(name) ? `./${name}` : name, 0, []);
    if (type !== 'Block' || !value.startsWith('*') || !value.includes('import')) continue;
    // The stars in the margin and fenced code are blanked, so that offsets stay as they are.
    const doc = value.replace(/^[ \t]*\*|```[^]*?```/gm, (part) => part.replace(/./g, ' '));
    for (const { 1: first, 2: whole, 3: list, 4: specifier = '', index } of doc.matchAll(importTag))
      add(
        'jsdoc',
        specifier,
        index,
        namesIn(first, whole, list, true) ?? [{ name: '*', typeOnly: true }],
      );
    for (const tag of doc.matchAll(typedTag)) {
      const from = tag.index + tag[0].length;
      for (const { 1: specifier = '', 2: name = '*', index } of typeAt(doc, from).matchAll(
        importType,
      ))
        add('jsdoc', specifier, from + index, [{ name, typeOnly: true }]);
    }
  }
  return mentions;
}

/** A tag's type: as far as its closing brace, or without braces the rest of the line. */
function typeAt(doc: string, start: number): string {
  if (doc[start] !== '{') return doc.slice(start).replace(/\n[^]*/, '');
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < doc.length; end++)
    depth += doc[end] === '{' ? 1 : doc[end] === '}' ? -1 : 0;
  return doc.slice(start, end);
}
