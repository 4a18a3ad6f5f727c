import { createBindings, type Binding, type Follow, type Found, type Star } from './bindings.js';
import type { Declaration, Declarations } from './declarations.js';
import type { Fault } from './faults.js';
import { mentionsIn, type Mention } from './mentions.js';

/** All that an entry point exports, and all that those exports mention. */
export interface Closure {
  readonly exports: readonly Exported[];
  readonly stars: readonly Star[];
  /** In the order in which they were met, which puts the exports first. */
  readonly members: readonly Member[];
  readonly augmentations: readonly Piece[];
  /** Each `import('…')` in a type, of a module that is not followed. */
  readonly importTypes: readonly { readonly file: Declarations; readonly from: string }[];
  readonly faults: readonly Fault[];
}

export interface Exported {
  readonly name: string;
  readonly member: Member;
  readonly typeOnly: boolean;
}

/** One name of the closure, with its declarations, or with its exports if it is a whole module. */
export interface Member {
  readonly binding: Binding;
  readonly pieces: Piece[];
  readonly exports: Exported[];
  readonly stars: Star[];
}

/** A declaration, and the spans in it that name a member, or else a global. */
export interface Piece {
  readonly file: Declarations;
  readonly declaration: Declaration;
  readonly uses: { readonly start: number; readonly end: number; readonly to: Member | string }[];
}

const collator = new Intl.Collator('en');

/** The order of names in a report, which is the same on every machine. */
export function alphabetically(a: string, b: string): number {
  return collator.compare(a, b);
}

export function closureOf(entry: Declarations, followAny: Follow): Closure {
  const reached = new Set([entry]);
  const follow: Follow = (file, specifier) => {
    const next = followAny(file, specifier);
    if (next) reached.add(next);
    return next;
  };
  const bindings = createBindings(follow);
  const members = new Map<string, Member>();
  const pending: [Member, isValue: boolean][] = [];
  const importTypes: { file: Declarations; from: string }[] = [];
  const faults = new Set<Fault>();

  function include(binding: Binding, isValue: boolean): Member {
    const key = keyOf(binding);
    const member = members.get(key) ?? { binding, pieces: [], exports: [], stars: [] };
    members.set(key, member);
    pending.push([member, isValue]);
    return member;
  }

  function exportsOf(file: Declarations, stars: Star[]): Exported[] {
    const all = bindings.exportsOf(file);
    stars.push(...all.stars);
    return all.names.sort(alphabetically).flatMap((name) => {
      const found = bindings.exportOf(file, name);
      return found ? { name, member: include(found.binding, true), typeOnly: found.typeOnly } : [];
    });
  }

  function useOf(file: Declarations, mention: Mention): Piece['uses'] {
    const { start, module, isValue } = mention;
    const parts = [...mention.parts];
    const first = module ? { name: '_module', end: module.end } : parts.shift();
    if (!first) return [];
    let { end } = first;
    let found: Found | undefined = module
      ? bindings.linkedBy(file, { name: '*', from: module.from, typeOnly: false }, first.name)
      : bindings.inScopeOf(file, first.name);
    if (!found) return [{ start, end, to: first.name }];
    if (module && found.binding.kind === 'foreign') {
      importTypes.push({ file, from: module.from });
      return [];
    }
    // `shapes.Circle` publishes one name of that module, and not all of them.
    for (const part of parts) {
      const inner: Found | undefined =
        found.binding.kind === 'module'
          ? bindings.exportOf(found.binding.file, part.name)
          : undefined;
      if (!inner) break;
      [found, end] = [inner, part.end];
    }
    return [{ start, end, to: include(found.binding, isValue) }];
  }

  function pieceOf(file: Declarations, declaration: Declaration): Piece {
    const uses = mentionsIn(declaration.node, file.text).flatMap((one) => useOf(file, one));
    return { file, declaration, uses };
  }

  const filled = new Set<Member>();
  function fill(member: Member, isValue: boolean): void {
    if (filled.has(member)) return;
    const { kind, file, name } = member.binding;
    const all = kind === 'local' ? (file.locals.get(name) ?? []) : [];
    const fault = kind === 'local' ? file.faults.get(name) : undefined;
    const types = all.filter(({ node }) => /^TS(Interface|TypeAlias)/.test(node.type));
    // An inferred constant may share its name with a type, of which only the type is mentioned.
    const isSpared = fault && !isValue && types.length > 0 && !all.some(isClass);
    if (!isSpared) filled.add(member);
    if (fault && !isSpared) faults.add(fault);
    if (kind === 'module') member.exports.push(...exportsOf(file, member.stars));
    for (const declaration of isSpared ? types : all)
      if (!member.pieces.some((piece) => piece.declaration === declaration))
        member.pieces.push(pieceOf(file, declaration));
  }

  const stars: Star[] = [];
  const exports = exportsOf(entry, stars);
  const augmentations: Piece[] = [];
  let next = 0;
  for (const file of reached) {
    for (const specifier of file.effects) follow(file, specifier);
    augmentations.push(...file.augmentations.map((one) => pieceOf(file, one)));
    for (let job = pending[next]; job; job = pending[++next]) fill(...job);
  }
  return {
    ...{ exports, stars, members: [...members.values()] },
    ...{ augmentations, importTypes, faults: [...faults] },
  };
}

function isClass({ node }: Declaration): boolean {
  return node.type === 'ClassDeclaration';
}

function keyOf(binding: Binding): string {
  const { kind, file, name } = binding;
  if (kind === 'foreign') return [kind, binding.from, binding.imported].join('\0');
  return [kind, file.path, kind === 'local' ? name : ''].join('\0');
}
