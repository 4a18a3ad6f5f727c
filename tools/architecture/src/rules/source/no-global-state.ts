import { breach, type Sighting, type SourceRuleOf } from './source-rule.js';
import { isMeantToBeSet, isStandard } from './standard-globals.js';
import { type Access, COMPUTED, globalAccesses } from './syntax/globals.js';
import { asCode } from './syntax/mentions.js';
import type { Tree } from './syntax/tree.js';
import { nameOf } from './syntax/values.js';

const MENTION = new RegExp(asCode('globalThis|global|self|window|process'));

function stateIn({ path: [root, key], how, node }: Access): Sighting[] {
  if (root !== 'globalThis' && root !== 'process') return [];
  if (key === undefined) {
    const finding = 'A library hands globalThis on, so state may be kept on it';
    return root === 'globalThis' && how === 'escape' ? [breach(node, root, finding)] : [];
  }
  if (how === 'write' ? isMeantToBeSet(root, key) : isStandard(root, key)) return [];
  const place = key === COMPUTED ? `${root}${key}` : `${root}.${key}`;
  const verb = how === 'write' ? 'keeps state in' : 'reads state from';
  return [breach(node, place, `A library ${verb} ${place}`)];
}

function declaredGlobals(tree: Tree): Sighting[] {
  return tree.all('VariableDeclaration').flatMap((statement) => {
    const block = tree.parentOf(statement);
    const around = block && tree.parentOf(block);
    if (around?.type !== 'TSModuleDeclaration' || around.kind !== 'global') return [];
    return statement.declarations.map(({ id }) => {
      const place = `globalThis.${nameOf(id)}`;
      return breach(id, place, `A library declares state in ${place}`);
    });
  });
}

/** Refuses state on the global object or on `process`, through which libraries could talk with no import. */
export const noGlobalState: SourceRuleOf = ({ architecture: { globalState: ban } }) =>
  ban && {
    name: 'no-global-state',
    ban,
    mayFind: (text) => MENTION.test(text),
    find: (tree) => [...globalAccesses(tree).flatMap(stateIn), ...declaredGlobals(tree)],
  };
