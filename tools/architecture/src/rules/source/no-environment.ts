import { breach, type SourceRuleOf } from './source-rule.js';
import { type Access, COMPUTED, globalAccesses } from './syntax/globals.js';
import { asCode } from './syntax/mentions.js';

const MENTION = new RegExp(
  `${asCode('process|env')}|(?<!<)\\bmeta\\b(?!\\.(?:url|dirname|filename|resolve)\\b)`,
);

function environmentIn({ path: [root, key, next], how }: Access): string | undefined {
  if (root === 'process') {
    // Once `process` has another name, nothing can tell what is read from it.
    const isHandedOn = key === undefined && (how === 'alias' || how === 'escape');
    return isHandedOn || key === 'env' || key === COMPUTED ? 'process.env' : undefined;
  }
  if (root === 'import.meta') return key === 'env' || key === COMPUTED ? `${root}.env` : undefined;
  if (root === 'globalThis') return key === COMPUTED && next === 'env' ? 'process.env' : undefined;
  return (root === 'Deno' || root === 'Bun') && key === 'env' ? `${root}.env` : undefined;
}

/** Refuses every way to the environment's variables. */
export const noEnvironment: SourceRuleOf = ({ architecture: { environment: ban } }) =>
  ban && {
    name: 'no-environment',
    ban,
    mayFind: (text) => MENTION.test(text),
    find: (tree) =>
      globalAccesses(tree).flatMap((access) => {
        const name = environmentIn(access);
        return name ? [breach(access.node, name, `A library reaches for ${name}`)] : [];
      }),
  };
