import type { Node } from 'oxc-parser';
import { breach, type Sighting, type SourceRuleOf } from './source-rule.js';
import { type Access, globalAccesses } from './syntax/globals.js';
import { asCode } from './syntax/mentions.js';
import type { Tree } from './syntax/tree.js';
import { dottedName, keyOf, nameOf, writtenOut } from './syntax/values.js';

const LOADS_FOR_TESTS = /^(importActual|importMock|requireActual|requireMock)$/;
const MOCKS = /^(vi|vitest|jest)\.(mock|doMock|unstable_mockModule)$/;
const MENTION = new RegExp(
  [
    asCode('require|eval|Function|glob|globEager'),
    '\\b(?:createRequire|getBuiltinModule|(?:import|require)(?:Actual|Mock))\\b',
    '\\b(?:mock|doMock|unstable_mockModule)\\b(?!\\.)',
    // An `import` that is followed by a comment, a phase, or anything but one string in parentheses.
    `\\bimport\\s*(?:/|\\.(?!meta)|\\((?!\\s*(?:'[^'\\\\]*'|"[^"\\\\]*")\\s*\\)))`,
  ].join('|'),
);

const unfollowed = (node: Node, means: string): Sighting =>
  breach(node, means, `An import that cannot be followed: ${means}`);

const isWrittenOut = (node: Node | undefined): boolean => writtenOut(node) !== undefined;

function loaderIn({ path, how, node }: Access): string | undefined {
  if (how === 'test') return undefined;
  const name = path.join('.');
  if (name === 'require') {
    const isPlain =
      node.type === 'CallExpression' &&
      node.callee.type === 'Identifier' &&
      node.callee.name === 'require';
    return isPlain ? undefined : 'require under another name';
  }
  if (/^require\.(call|apply|bind|context)\b/.test(name)) return path.slice(0, 2).join('.');
  if (/^(module|require|process)\b.*\.require\b/.test(name)) return 'module.require';
  if (name === 'Function') return how === 'call' ? 'new Function' : undefined;
  return /^(eval|import\.meta\.glob|process\.getBuiltinModule)/.exec(name)?.[0];
}

function computedPaths(tree: Tree): Sighting[] {
  const imports = tree.all('ImportExpression').filter(({ source }) => !isWrittenOut(source));
  const calls = tree.all('CallExpression').flatMap((call) => {
    const [path] = call.arguments;
    if (isWrittenOut(path)) return [];
    const name = dottedName(tree, call.callee);
    // A mock may be given `import('./path')`, which is judged as any other.
    const loads = name === 'require' || (MOCKS.test(name) && path?.type !== 'ImportExpression');
    return loads ? [unfollowed(call, `${name}() of a computed path`)] : [];
  });
  return [...imports.map((one) => unfollowed(one, 'import() of a computed path')), ...calls];
}

function namedLoaders(tree: Tree): Sighting[] {
  const imported = tree.all('ImportSpecifier').map((one) => [one, nameOf(one.imported)] as const);
  const passedOn = tree.all('ExportSpecifier').map((one) => [one, nameOf(one.local)] as const);
  const members = [...tree.all('MemberExpression'), ...tree.all('Property')].map(
    (one) => [one, keyOf(tree, one)] as const,
  );
  return [...imported, ...passedOn, ...members].flatMap(([node, name = '']) => {
    if (name === 'createRequire') return [unfollowed(node, name)];
    if (!LOADS_FOR_TESTS.test(name)) return [];
    const call = tree.parentOf(node);
    const isPlain =
      call?.type === 'CallExpression' && call.callee === node && isWrittenOut(call.arguments[0]);
    return isPlain ? [] : [unfollowed(node, `${name}() of a computed path`)];
  });
}

/** Refuses every way of loading code that the rules on imports cannot follow. */
export const noComputedImports: SourceRuleOf = ({ architecture: { computedImports: ban } }) =>
  ban && {
    name: 'no-computed-imports',
    ban,
    mayFind: (text) => MENTION.test(text),
    find: (tree) => [
      ...computedPaths(tree),
      ...namedLoaders(tree),
      ...globalAccesses(tree).flatMap((access) => {
        const loader = loaderIn(access);
        return loader ? [unfollowed(access.node, loader)] : [];
      }),
    ],
  };
