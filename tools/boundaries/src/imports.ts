import { workspaceRoot, type Project } from '@mortise/workspace';
import { cruise, type ICruiseResult, type IModule } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';
import type { Violation } from './violation.js';

/** Reads the imports of these files, and applies the rules in .dependency-cruiser.js. */
export async function readImports(files: readonly string[]): Promise<ICruiseResult> {
  const options = await extractOptions(`${workspaceRoot}.dependency-cruiser.js`);
  const { output } = await cruise([...files], options, options.enhancedResolveOptions);
  if (typeof output === 'string')
    throw new Error('dependency-cruiser returned text, not a result.');
  return output;
}

export function ownerOf(file: string, projects: readonly Project[]): string | undefined {
  return projects.find(({ root }) => file.startsWith(`${root}/`))?.name;
}

export function importViolations(
  { summary, modules }: ICruiseResult,
  projects: readonly Project[],
): Violation[] {
  const reasons = new Map(
    summary.ruleSetUsed?.forbidden?.map(({ name, comment }) => [name, comment]),
  );
  return summary.violations.map(({ rule, from, to, cycle, via }) => {
    const written = specifierOf(modules, from, to);
    const named = projects.find(({ manifest }) => `${to}/`.startsWith(`${manifest.name}/`))?.name;
    const target =
      ownerOf(to, projects) ?? named ?? /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(to)?.[1] ?? to;
    const path = (cycle ?? via)?.map(({ name }) => name).join(' -> ');
    return {
      rule: rule.name,
      file: from,
      finding: `${ownerOf(from, projects) ?? from} -> ${target}: ${path ? `through ${path}` : `it imports '${written}'`}`,
      reason: reasons.get(rule.name) ?? '',
    };
  });
}

function specifierOf(modules: readonly IModule[], from: string, to: string): string {
  const { dependencies = [] } = modules.find(({ source }) => source === from) ?? {};
  return dependencies.find(({ resolved }) => resolved === to)?.module ?? to;
}
