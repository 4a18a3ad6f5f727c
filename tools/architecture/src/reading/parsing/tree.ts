import type { CallExpression, NewExpression, Node, ParseResult } from 'oxc-parser';
import type { ImportedName } from '../codebase.js';
import { bare, dottedName, firstName, isNode, keyOf, namesTaken, textOf } from './expressions.js';
import { areTypes, linesOf, type Mention } from './parsed.js';

const mockMethod =
  /^(?:(?:do|un|doUn|dont|deepUn|set)?[mM]ock|(?:create|gen)MockFromModule|unstable_(?:un)?mockModule)$/;

// Each begins with a fixed word, which makes the search several times quicker. A comment may follow any word.
const declaredModule = /module(?<=(?:declare\s|\*\/|^|[{;])\s*module)\s*(?:['"]|\/[/*])/gm;
const hints = [
  /import\s*(?:\(|\/[/*]|\.\s*(?:defer|source|meta\s*\.\s*resolve)\b)/g,
  /require(?:\s*(?:[()<!]|\/[/*]|\?\.|\.\s*resolve)|\s+as\b)/g,
  /(?:import|require)(?:Actual|Mock)\b|createRequire\b/g,
  /ock(?<=[mM]ock)(?:FromModule|Module)?\s*(?:[(<!)]|\?\.|\/[/*])/g,
  /export\s*(?:type\s*)?(?:\/[/*]|\{(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\}\s*(?:from|\/[/*]))/g,
  /Worker\s*\(\s*new\s+URL\b/g,
  declaredModule,
];

/** The offsets at which a file may mention a module in a way that only its tree shows. */
export function hintsIn(text: string): number[] {
  const offsets: number[] = [];
  for (const hint of hints) for (let match; (match = hint.exec(text));) offsets.push(match.index);
  return offsets;
}

/** Finds all imports but the static ones at the top level. */
export function treeMentionsOf(
  { program, module }: ParseResult,
  text: string,
  offsets: readonly number[],
): Mention[] {
  const lineAt = linesOf(text);
  const mentions: Mention[] = [];
  const requires = new Set(['require', 'module.require']);
  const parents: Node[] = [];

  function add(
    form: Mention['form'],
    at: Node,
    source: Node | null | undefined,
    names: ImportedName[],
    more: Partial<Mention> = {},
  ): void {
    const specifier = textOf(source);
    if (specifier !== undefined)
      mentions.push({
        specifier,
        line: lineAt(at.start),
        form,
        typeOnly: areTypes(names),
        names,
        ...more,
      });
  }

  function call(node: CallExpression): void {
    const callee = dottedName(node.callee);
    const [first] = node.arguments;
    const [, object = '', method = ''] = /^(.*)\.(\w+)$/.exec(callee) ?? [];
    if (requires.has(callee)) add('require', node, first, namesTaken(node, parents));
    else if (method === 'resolve' && (requires.has(object) || object === 'import.meta'))
      add('require', node, first, []);
    else if (/^(?:import|require)(?:Actual|Mock)$/.test(method))
      add('mock', node, first, namesTaken(node, parents));
    else if (/(?:^|\.)(?:vi|vitest|jest)(?:\.|$)/.test(object) && mockMethod.test(method))
      add('mock', node, first, []);
  }

  function worker(node: NewExpression): void {
    const [url] = node.arguments;
    if (!/Worker$/.test(dottedName(node.callee)) || url?.type !== 'NewExpression') return;
    const [path, base] = url.arguments;
    if (base && dottedName(base) === 'import.meta.url' && textOf(path)?.startsWith('.'))
      add('require', node, path, []);
  }

  function inspect(node: Node): void {
    const isNested = parents.length > 1;
    if (node.type === 'CallExpression') call(node);
    else if (node.type === 'NewExpression') worker(node);
    else if (node.type === 'VariableDeclarator') {
      const isRequire =
        node.init &&
        bare(node.init).type === 'CallExpression' &&
        dottedName(node.init) === 'require';
      if (isRequire && node.id.type === 'Identifier') requires.add(node.id.name);
    } else if (node.type === 'ImportExpression')
      add('dynamic', node, node.source, namesTaken(node, parents));
    else if (node.type === 'TSImportType')
      add('import-type', node, node.source, [{ name: firstName(node.qualifier), typeOnly: true }]);
    else if (
      node.type === 'TSImportEqualsDeclaration' &&
      node.moduleReference.type === 'TSExternalModuleReference'
    )
      add('require', node, node.moduleReference.expression, [
        { name: '*', as: node.id.name, typeOnly: node.importKind === 'type' },
      ]);
    else if (node.type === 'TSModuleDeclaration' && !textOf(node.id)?.includes('*'))
      add('augmentation', node, node.id, [], {
        typeOnly: true,
        ...(!module.hasModuleSyntax && !isNested && { ambient: true }),
      });
    else if (node.type === 'ImportDeclaration' && isNested) {
      const names = node.specifiers.map((item) => ({
        name:
          item.type === 'ImportSpecifier'
            ? keyOf(item.imported)
            : item.type === 'ImportDefaultSpecifier'
              ? 'default'
              : '*',
        as: item.local.name,
        typeOnly: true,
      }));
      add('import', node, node.source, names);
    } else if (node.type === 'ExportAllDeclaration' && isNested)
      add('re-export', node, node.source, [{ name: '*', typeOnly: true }]);
    else if (node.type === 'ExportNamedDeclaration' && (isNested || node.specifiers.length === 0)) {
      const names = node.specifiers.map(({ local, exported }) => ({
        name: keyOf(local),
        as: keyOf(exported),
        typeOnly: true,
      }));
      add('re-export', node, node.source, names, {
        typeOnly: isNested || node.exportKind === 'type',
      });
    }
  }

  // Only the branches with a hint are searched, unless `require` may have another name or a module has a block.
  const isBroad =
    offsets.length > 100 || text.includes('createRequire') || text.search(declaredModule) >= 0;
  const isHinted = ({ start, end }: Node) =>
    isBroad || offsets.some((at) => at >= start && at < end);
  // This is a loop and not a recursion, because generated code can nest deeper than the stack allows.
  const pending: [Node, number][] = [[program, 0]];
  for (let next; (next = pending.pop());) {
    const [node, depth] = next;
    parents.length = depth;
    inspect(node);
    parents.push(node);
    for (const field of Object.values(node).reverse())
      for (const child of Array.isArray(field) ? field.toReversed() : [field])
        if (isNode(child) && isHinted(child)) pending.push([child, depth + 1]);
  }
  return mentions;
}
