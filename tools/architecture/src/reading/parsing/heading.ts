import type { ImportedName } from '../codebase.js';
import { areTypes, linesOf, type Mention } from './parsed.js';

const gap = /(?:\s+|\/\/.*|\/\*[^]*?\*\/|^#!.*)*/y;
const statement =
  /(import|export) (type )?(?:(?:([\w$]+),? )?(?:(\*)(?: as ([\w$]+))? |\{([\w$\s,]*)\} )?from )?(?:'([^'\\\n]*)'|"([^"\\\n]*)");?/y;
// These match all that may be another import or re-export, and some prose as well.
const further = [
  /import\b(?<=\bimport)(?![,:;]|\.\s|\.meta|\s+(?!type\b|defer\b|source\b)[\w$]+\s+[a-eg-z])/,
  /from(?<=[}*/]\s*from)\s*['"/]/,
  /export\s*(?:type\s*)?(?:\*|\/[/*])/,
];

/** Where a file's first statement begins. */
export function startOfCode(text: string, from = 0): number {
  gap.lastIndex = from;
  gap.test(text);
  return gap.lastIndex;
}

/**
 * Reads the plainly written imports at the top of a file that is known to parse, which is much quicker than fetching
 * them from the parser. Only comments lie between them, so none can be mere text. It gives nothing if more may follow.
 */
export function headingOf(text: string): Mention[] | undefined {
  const lineAt = linesOf(text);
  const mentions: Mention[] = [];
  for (let at = startOfCode(text); ; at = startOfCode(text, statement.lastIndex)) {
    statement.lastIndex = at;
    const match = statement.exec(text);
    if (!match)
      return further.some((pattern) => pattern.test(text.slice(at))) ? undefined : mentions;
    const isType = match[2] !== undefined;
    const names = namesIn(match[3], match[4] && (match[5] ?? ''), match[6], isType);
    // In `import type from`, the keyword serves as a name. The parser is left to sort that out.
    if (!names || (isType && !match[3] && !match[4] && match[6] === undefined)) return undefined;
    mentions.push({
      specifier: match[7] ?? match[8] ?? '',
      line: lineAt(at),
      form: match[1] === 'import' ? 'import' : 're-export',
      typeOnly: isType || areTypes(names),
      names,
    });
  }
}

/** The names in the three parts of an import: the default, `* as whole` and the list in braces. */
export function namesIn(
  first: string | undefined,
  whole: string | undefined,
  list: string | undefined,
  typeOnly: boolean,
): ImportedName[] | undefined {
  const names: ImportedName[] = [];
  if (first) names.push({ name: 'default', as: first, typeOnly });
  if (whole !== undefined)
    names.push(whole ? { name: '*', as: whole, typeOnly } : { name: '*', typeOnly });
  for (const item of list?.split(',') ?? []) {
    const match = /^\s*(type\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?\s*$/.exec(item);
    const name = match?.[2];
    if (name)
      names.push({ name, as: match[3] ?? name, typeOnly: typeOnly || match[1] !== undefined });
    else if (item.trim()) return undefined;
  }
  return names;
}
