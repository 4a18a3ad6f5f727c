import type { Layout } from '../../model/model.js';
import { factsOf, type Finder } from '../../reading/codebase.js';
import type { Rules } from '../rule.js';
import { declaredOnce } from './declared-once.js';
import { noComputedImports } from './no-computed-imports.js';
import { noEnvironment } from './no-environment.js';
import { noGlobalState } from './no-global-state.js';
import { breachesAmong, lineAt, type Placed, type SourceRule } from './source-rule.js';
import { mayMention } from './syntax/mentions.js';
import { treeOf } from './syntax/tree.js';
import { ownTables } from './tables/own-tables.js';

/** A rule with its finder, which sees nothing in a file that the rule does not cover. */
export interface ActiveRule {
  readonly rule: SourceRule;
  readonly finder: Finder<Omit<Placed, 'file'>>;
}

/** The names of the rules on source code. */
export const SOURCE_RULE_NAMES: readonly string[] = [
  'no-environment',
  'no-global-state',
  'no-computed-imports',
  'own-tables',
  'declared-once',
];

/** The rules on source code that a configuration switches on. */
export function activeSourceRules(layout: Layout): ActiveRule[] {
  const libraries = layout.libraries.map(({ name, folder, layer }) => [name, folder, layer]);
  return [noEnvironment, noGlobalState, noComputedImports, ownTables, declaredOnce]
    .flatMap((ruleOf) => ruleOf(layout) ?? [])
    .map((rule) => {
      const isCovered = layout.matcher(rule.ban.in);
      const finder: ActiveRule['finder'] = {
        name: rule.name,
        key: JSON.stringify([{ ...rule.ban, reason: '' }, layout.architecture.tests, libraries]),
        mayFind: (text, path) =>
          isCovered({ kind: 'file', path }) && mayMention(text, (one) => rule.mayFind(one, path)),
        find: (file) =>
          isCovered({ kind: 'file', path: file.path })
            ? rule
                .find(treeOf(file.program), file)
                .map((one) => ({ ...one, line: lineAt(file.text, one.range[0]) }))
            : [],
      };
      return { rule, finder };
    });
}

/** The rules that imports alone do not show. No comment switches one off. */
export const sourceRules: Rules = (layout) => {
  const active = activeSourceRules(layout);
  return {
    finders: active.map(({ finder }) => finder),
    judge: ({ codebase }) =>
      active.flatMap(({ rule, finder }) => {
        const sightings = codebase.files.flatMap((file) =>
          factsOf(file, finder).map((one) => ({ ...one, file: file.path })),
        );
        return breachesAmong(rule, sightings).map(({ file, line, finding, subject }) => ({
          rule: rule.name,
          file,
          line,
          finding,
          reason: rule.ban.reason,
          subject,
        }));
      }),
  };
};
