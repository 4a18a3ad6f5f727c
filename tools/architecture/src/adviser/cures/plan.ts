import { posix } from 'node:path';
import type { Cure } from '../advice.js';
import type { Need } from './needs.js';
import type { Arrow, Order } from './order.js';
import type { Declaration } from './outline.js';
import type { Hop, Route, Symbols } from './symbols.js';

/** Where a declaration goes. */
export interface Home {
  readonly member: string;
  readonly file: string;
}

/** What the advice for a whole repository shares. */
export interface Survey {
  readonly symbols: Symbols;
  readonly memberOf: (path: string) => string | undefined;
  readonly filesOf: ReadonlyMap<string, readonly string[]>;
  /** Every file and folder, in lower case. */
  readonly paths: ReadonlySet<string>;
  /** The members that advice makes, each with its tangle's first member, so that two tangles never make the same. */
  readonly made: Map<string, string | undefined>;
}

/** What has been advised for one tangle so far. Each further cure must fit it. */
export interface Plan extends Survey {
  readonly order: Order;
  readonly firstMember: string | undefined;
  /** The tangle's members, and those that the advice adds. */
  readonly members: Set<string>;
  readonly homes: Map<Declaration, Home>;
  /** The members that advice takes out of a class, each with the file in which it ends up. */
  readonly parted: Map<Declaration, Map<string, string>>;
  /** The declarations that advice relies on to stay as low as they are. */
  readonly pinned: Set<Declaration>;
  /** The members that advice has given a new importer. */
  readonly entered: Set<string>;
  isCut(from: string | undefined, to: string | undefined): boolean;
  /** Records that a cut arrow stays after all, so that its importer hears of later moves. */
  keep(arrow: Arrow): void;
}

/** A cure for some of the names of a cut. */
export interface Remedy {
  readonly cure: Cure;
  readonly reason: string;
  readonly steps?: readonly string[];
  readonly moved?: readonly Declaration[];
  /** What is imported from elsewhere afterwards. Its line is written last, when every move is known. */
  readonly redirected?: readonly Need[];
  readonly removed?: readonly Need[];
  /** The steps that follow the new import lines. */
  readonly lastSteps?: readonly string[];
}

/** Whether a file is a test, by the usual names. */
export function isTest(file: string): boolean {
  return /[.-](test|spec|fixture)\.\w+$|(^|\/)(__tests__|__mocks__)\//.test(file);
}

/**
 * The file from which another should take a name: the one by which the route enters the declaring member,
 * but never one past another package's published entry.
 */
export function sourceOf(
  { symbols, memberOf }: Survey,
  { hops }: Route,
  importer: string,
): Hop | undefined {
  const last = memberOf(hops.at(-1)?.file ?? importer);
  const entered = hops.findLastIndex(({ file }) => memberOf(file) !== last) + 1;
  const within = last === memberOf(importer) ? hops : hops.slice(0, entered + 1);
  const isOpen = ({ file }: Hop) =>
    symbols.packageOf(file) === symbols.packageOf(importer) || symbols.entryOf(file) !== undefined;
  return within.findLast(isOpen) ?? hops[0];
}

/** The member that a file will import for a name, once the advice so far is followed. */
export function supplierOf(plan: Plan, route: Route, importer: string): string | undefined {
  const home = route.declaration && plan.homes.get(route.declaration);
  if (home) return home.member;
  const file = sourceOf(plan, route, importer)?.file ?? route.declaration?.file;
  return file === undefined ? undefined : plan.memberOf(file);
}

/** Records new imports, unless they would close a cycle. What lies outside the tangle cannot lead back. */
export function tryArrows(
  plan: Plan,
  added: readonly (readonly [string | undefined, string | undefined])[],
  removed: readonly (readonly [string, string])[] = [],
): boolean {
  const arrows = added.flatMap(([from, to]) =>
    from !== undefined && to !== undefined && plan.members.has(from) && plan.members.has(to)
      ? [{ from, to }]
      : [],
  );
  if (
    !plan.order.change(
      arrows,
      removed.map(([from, to]) => ({ from, to })),
    )
  )
    return false;
  for (const { to } of arrows) plan.entered.add(to);
  return true;
}

/** A member that does not exist yet. */
export interface NewMember {
  readonly member: string;
  readonly kind: 'file' | 'folder' | 'package';
  fileFor(declaration: Declaration): string;
}

/** Proposes a member beside that of a declaration, named after the declaration or its file. */
export function newMember(
  plan: Plan,
  main: Declaration,
  otherFile: string,
  suffix: string,
): NewMember {
  const { symbols, memberOf, paths } = plan;
  const extension = /(\.d)?\.\w+$/.exec(main.file)?.[0] ?? '.ts';
  const stem = posix.basename(main.file, extension);
  const fromFile = main.kind === 'statement' || main.name === 'default';
  const words = (name: string) =>
    name
      .replace(/([a-z\d])([A-Z])/g, '$1-$2')
      .replace(/[_.]/g, '-')
      .toLowerCase();
  const isTaken = (path: string) =>
    paths.has(path.toLowerCase()) ||
    plan.members.has(path) ||
    (plan.made.get(path) ?? plan.firstMember) !== plan.firstMember;
  const free = (base: string, end: string) => {
    let path = base + end;
    for (let count = 1; isTaken(path); count++)
      path = `${base}-${suffix}${count > 1 ? count : ''}${end}`;
    return path;
  };
  if (memberOf(main.file) === main.file) {
    const name = fromFile ? stem : /[A-Z]/.test(stem) ? main.name : words(main.name);
    const member = free(posix.join(posix.dirname(main.file), name), extension);
    return { member, kind: 'file', fileFor: () => member };
  }
  const own = symbols.packageOf(main.file);
  const isPackage = own !== undefined && own !== symbols.packageOf(otherFile);
  const folder = isPackage
    ? own.folder
    : folderOf(plan.filesOf.get(memberOf(main.file) ?? '') ?? []);
  // A member that holds the other keeps the new one inside itself too.
  const parent = otherFile.startsWith(`${folder}/`) ? folder : posix.dirname(folder);
  const isVague =
    /^(index|types?|utils?|helpers?|common|constants)$/.test(stem) ||
    stem === posix.basename(folder);
  const member = free(posix.join(parent, words(isVague && !fromFile ? main.name : stem)), '');
  return {
    member,
    kind: isPackage ? 'package' : 'folder',
    fileFor: ({ file }) =>
      posix.join(
        member,
        isPackage && main.file.startsWith(posix.join(folder, 'src/')) ? 'src' : '',
        posix.basename(file),
      ),
  };
}

/** Records that declarations have moved. */
export function settle(
  plan: Plan,
  declarations: Iterable<Declaration>,
  place: Omit<NewMember, 'kind'>,
): void {
  plan.made.set(place.member, plan.firstMember);
  for (const each of declarations)
    plan.homes.set(each, { member: place.member, file: place.fileFor(each) });
}

/** Records that a member leaves its class for a file. */
export function takeOut(plan: Plan, owner: Declaration, part: string, file: string): void {
  plan.parted.set(owner, new Map(plan.parted.get(owner)).set(part, file));
}

/** The file to which the advice so far takes a use, with its declaration or out of its class. */
export function newFileOf(plan: Plan, { by, part }: Need['uses'][number]): string | undefined {
  return plan.parted.get(by)?.get(part ?? '') ?? plan.homes.get(by)?.file;
}

function folderOf(files: readonly string[]): string {
  let folder = posix.dirname(files[0] ?? '');
  while (folder !== '.' && !files.every((file) => file.startsWith(`${folder}/`)))
    folder = posix.dirname(folder);
  return folder;
}
