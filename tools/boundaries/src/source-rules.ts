import { relative } from 'node:path';
import { workspaceRoot } from '@mortise/workspace';
import { boundaryRules } from '@mortise/workspace/boundary-rules';
import { ESLint } from 'eslint';
import * as parser from '@typescript-eslint/parser';
import type { Violation } from './violation.js';

/** Runs only the boundary rules of ESLint, which need no types and so are quick. */
export async function sourceViolations(files: readonly string[]): Promise<Violation[]> {
  if (files.length === 0) return [];
  const eslint = new ESLint({
    cwd: workspaceRoot,
    overrideConfigFile: true,
    overrideConfig: [{ languageOptions: { parser } }, ...boundaryRules()],
    // A comment cannot switch a boundary off.
    allowInlineConfig: false,
  });
  const results = await eslint.lintFiles([...files]);
  const rules = eslint.getRulesMetaForResults(results);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, line, message }) => ({
      rule: ruleId?.replace('mortise/', '') ?? 'reads-every-file',
      file: `${relative(workspaceRoot, filePath)}:${line}`,
      finding: message,
      reason:
        rules[ruleId ?? '']?.docs?.description ?? 'A file that does not parse cannot be checked.',
    })),
  );
}
