import { isolatedDeclarationSync } from 'oxc-transform';
import type { Star } from './bindings.js';
import { alphabetically, type Closure, type Exported, type Member, type Piece } from './closure.js';

/** A closure as one module's text, in parts. No comment and no choice of layout shows in it. */
export interface Printed {
  readonly exports: string;
  readonly stars: readonly string[];
  readonly imports: readonly string[];
  /** With no `export` and no `declare`. The overloads of a function stay together, in their order. */
  readonly declarations: readonly (readonly string[])[];
  readonly augmentations: readonly string[];
}

export function print(closure: Closure): Printed {
  const { names, taken } = namesOf(closure.members);
  const nameOf = (member: Member): string => names.get(member) ?? '';
  const textOf = (piece: Piece, name = ''): string =>
    printPiece(piece, name, (to) =>
      typeof to !== 'string' ? nameOf(to) : taken.has(to) ? `globalThis.${to}` : to,
    );
  const listOf = (exports: readonly Exported[]): string => {
    const lines = exports.map(({ name, member, typeOnly }) => {
      const renamed = nameOf(member) === name ? '' : `${nameOf(member)} as `;
      return `  ${typeOnly ? 'type ' : ''}${renamed}${quotedIfNeeded(name)},\n`;
    });
    return `export {\n${lines.join('')}};`;
  };

  const imports: string[] = [];
  const declarations: string[][] = [];
  for (const member of closure.members) {
    const { binding, pieces, exports, stars } = member;
    const name = nameOf(member);
    if (binding.kind === 'foreign') {
      const { imported, from } = binding;
      const taking = imported === name ? name : `${quotedIfNeeded(imported)} as ${name}`;
      imports.push(`import ${imported === '*' ? `* as ${name}` : `{ ${taking} }`} from '${from}';`);
    } else if (binding.kind === 'module') {
      const body = [listOf(exports), ...starLines(stars)].join('\n').replace(/^/gm, '    ');
      declarations.push([`namespace ${name} {\n${body}\n}`]);
    } else {
      const texts = pieces.map((piece) => textOf(piece, name));
      const overloads = texts.filter((text) => text.startsWith('function '));
      declarations.push(...texts.filter((one) => !overloads.includes(one)).map((one) => [one]));
      if (overloads.length > 0) declarations.push(overloads);
    }
  }
  const byName = ([text = '']: readonly string[]): string => text.replace(/^\w+ /, '');
  return {
    exports: listOf(closure.exports),
    stars: starLines(closure.stars),
    imports: imports.sort(),
    declarations: declarations.sort((a, b) => alphabetically(byName(a), byName(b))),
    augmentations: closure.augmentations.map((piece) => `declare ${textOf(piece)}`).sort(),
  };
}

/** A name that another member has taken gains a suffix such as `$2`. */
function namesOf(members: readonly Member[]): { names: Map<Member, string>; taken: Set<string> } {
  const names = new Map<Member, string>();
  const taken = new Set<string>();
  for (const member of members) {
    const plain = member.binding.name.replace(/^default$/, '_default').replace(NOT_IN_NAMES, '_');
    let name = plain;
    for (let count = 2; taken.has(name); count += 1) name = `${plain}$${count}`;
    taken.add(name);
    names.set(member, name);
  }
  return { names, taken };
}

const NOT_IN_NAMES = /[^\p{ID_Continue}$]/gu;

function quotedIfNeeded(name: string): string {
  return name.search(NOT_IN_NAMES) < 0 ? name : JSON.stringify(name);
}

function starLines(stars: readonly Star[]): string[] {
  const lines = stars.map(
    ({ from, typeOnly }) => `export ${typeOnly ? 'type ' : ''}* from '${from}';`,
  );
  return [...new Set(lines)].sort();
}

function printPiece(piece: Piece, name: string, nameOf: (to: Member | string) => string): string {
  const { file, declaration, uses } = piece;
  const { node, id, keyword } = declaration;
  const comments = file.comments.filter(({ start }) => start > node.start && start < node.end);
  const edits = [
    ...uses.map(({ start, end, to }) => ({ start, end, text: nameOf(to) })),
    ...comments.map(({ start, end }) => ({ start, end, text: ' ' })),
    ...(id ? [{ start: id.start, end: id.end, text: name }] : []),
  ].sort((a, b) => a.start - b.start);
  let [text, at] = ['', node.start];
  for (const edit of edits) {
    if (edit.start < at) continue;
    text += file.text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  text = (text + file.text.slice(at, node.end)).replace(/^declare\s+/, '');
  if (keyword) text = `${keyword} ${text};`;
  if (!id && name) text = text.replace(/^((?:abstract )?class|function) ?/, `$1 ${name} `);
  // A comment moves the line breaks around it, so what had one is laid out again.
  if (comments.length > 0 || file.isHandWritten || !id) {
    const { code, errors } = isolatedDeclarationSync('piece.d.ts', `declare ${text}`);
    if (errors.length === 0 && code) text = code.replace(/^declare /, '').trimEnd();
  }
  return withGenericsInLine(text)
    .replace(/^(\t+(?:(?:protected|static|abstract) )*)override (?=[\w$[])/gm, '$1')
    .replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length))
    .replace(/`(?:[^`\\]|\\.)*`|"(?:[^"\\]|\\.)*"/g, (literal) =>
      /^"[^'\\]*"$/.test(literal) ? `'${literal.slice(1, -1)}'` : literal,
    );
}

/** The printer gives each of several type parameters a line, which hides the name that they belong to. */
function withGenericsInLine(text: string): string {
  const joined = text.replace(
    /^(\t*)(.*<)\n\t+([^]*?)\n\1>/m,
    (_, indent: string, head: string, list: string) =>
      `${indent}${head}${list.replace(/,\n\t*/g, ', ').replaceAll('\n\t', '\n')}>`,
  );
  return joined === text ? text : withGenericsInLine(joined);
}
