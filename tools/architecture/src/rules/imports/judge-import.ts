import { memoised } from '../../model/globs.js';
import type { Layout } from '../../model/model.js';
import type { Import } from '../../reading/codebase.js';
import type { Violation } from '../rule.js';
import { deadEndRule } from './dead-ends.js';
import { declaredDependenciesRule } from './declared-dependencies.js';
import { linker } from './link.js';
import { publishedApiRule } from './published-api.js';
import { statedRules } from './stated-rules.js';

type Judge = (file: string, imported: Import) => Violation[];

const judges = new WeakMap<Layout, Judge>();

/** Applies every rule that one import can break alone. Keep the layout, since its rules are made once. */
export function judgeImport(layout: Layout, fromPath: string, imported: Import): Violation[] {
  let judge = judges.get(layout);
  if (!judge) judges.set(layout, (judge = judgeFor(layout)));
  return judge(fromPath, imported);
}

function judgeFor(layout: Layout): Judge {
  const { publishedApiOnly = true, declaredDependencies = true } = layout.architecture.rules ?? {};
  const rules = [
    ...statedRules(layout),
    deadEndRule(layout),
    ...(publishedApiOnly ? [publishedApiRule(layout)] : []),
    ...(declaredDependencies ? [declaredDependenciesRule(layout)] : []),
  ];
  const linkOf = linker(layout);
  const rulesFor = memoised((file: string) => rules.map((rule) => rule(file)));
  return (file, imported) => {
    const link = linkOf(file, imported);
    const violations: Violation[] = [];
    for (const rule of rulesFor(file)) {
      const violation = rule(link);
      if (violation) violations.push(violation);
    }
    return violations;
  };
}
