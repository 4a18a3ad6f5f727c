import { posix } from 'node:path';
import { readCodebase } from '../../reading/read-codebase.js';
import { makeRepository } from '../../repository.fixture.js';
import type { Cut } from '../advice.js';
import { curesFor } from './cures.js';

export const byFile = (path: string) => path;
export const byFolder = (path: string) => posix.dirname(path);

/** The advice for the given cuts, each written as `from -> to`, as if the whole repository were one tangle. */
export async function adviceFor(
  files: Record<string, string>,
  cuts: readonly string[],
  memberOf = byFile,
) {
  const codebase = await readCodebase(makeRepository(files), {});
  const arrowOf = (text: string) => {
    const [from = '', to = ''] = text.split(' -> ');
    return { from, to };
  };
  const written = codebase.files.flatMap(({ path, imports }) =>
    imports.flatMap(({ target }) =>
      target.kind === 'file' ? `${memberOf(path)} -> ${memberOf(target.path)}` : [],
    ),
  );
  const arrows = [...new Set(written)].map(arrowOf).filter(({ from, to }) => from !== to);
  const members = [...new Set(codebase.files.map(({ path }) => memberOf(path)))];
  const advice = await curesFor(codebase, memberOf, { members, arrows, cut: cuts.map(arrowOf) });
  return advice.map((cut): Cut & { text: string } => ({
    ...cut,
    text: [cut.reason, ...cut.steps].join('\n'),
  }));
}

/** The advice for cutting `low.ts -> high.ts`. The function `main` of high.ts uses `base` and `run` of low.ts. */
export async function cutOf(low: string, high: string, others: Record<string, string> = {}) {
  const files = {
    'low.ts': `${low}\nexport function base() {}`,
    'high.ts': `import { base, run } from './low.js';\n${high}\nexport function main() { base(); run(); }`,
    ...others,
  };
  const [cut] = await adviceFor(files, ['low.ts -> high.ts']);
  return cut;
}
