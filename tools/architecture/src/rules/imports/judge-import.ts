import type { Layout } from '../../model/model.js';
import type { Import } from '../../reading/codebase.js';
import type { Violation } from '../rule.js';
import { deadEndRule } from './dead-ends.js';
import { declaredDependenciesRule } from './declared-dependencies.js';
import { linker, type Link, type LinkJudge } from './link.js';
import { publishedApiRule } from './published-api.js';
import { statedRules } from './stated-rules.js';

const judges = new WeakMap<Layout, (file: string, imported: Import) => Violation[]>();

/** Applies every rule that one import can break alone. Keep the layout, since its rules are made once. */
export function judgeImport(layout: Layout, fromPath: string, imported: Import): Violation[] {
  let judge = judges.get(layout);
  if (!judge) {
    const [linkOf, judgeAll] = [linker(layout), judgeOfLinks(layout)];
    judge = (file, each) => judgeAll([linkOf(file, each)]);
    judges.set(layout, judge);
  }
  return judge(fromPath, imported);
}

/** Makes a function that judges each of many imports alone. It is quickest if a file's lie together. */
export function judgeOfLinks(layout: Layout): (links: readonly Link[]) => Violation[] {
  const { publishedApiOnly = true, declaredDependencies = true } = layout.architecture.rules ?? {};
  const rules = [
    ...statedRules(layout),
    deadEndRule(layout),
    ...(publishedApiOnly ? [publishedApiRule(layout)] : []),
    ...(declaredDependencies ? [declaredDependenciesRule(layout)] : []),
  ];
  let file: string | undefined;
  let binding: LinkJudge[] = [];
  return (links) => {
    const violations: Violation[] = [];
    for (const link of links) {
      if (link.file !== file) {
        file = link.file;
        binding = rules.map((rule) => rule(link.file)).filter((judge) => judge !== undefined);
      }
      for (const judge of binding) {
        const violation = judge(link);
        if (violation) violations.push(violation);
      }
    }
    return violations;
  };
}
