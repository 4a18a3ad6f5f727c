// Runs a library's tests with one break, which Vite puts in as it loads the file. Nothing is written.
import { workspaceRoot } from '@mortise/workspace';
import { startVitest } from 'vitest/node';
import { broken, type Break } from './breaks.js';

const [, , root = '', json] = process.argv;
// The parent process wrote this.
const planted = json === undefined ? undefined : (JSON.parse(json) as Break);

const plugin = {
  name: 'break-a-function',
  enforce: 'pre' as const,
  transform: (source: string, id: string) =>
    planted && id.endsWith(`/${planted.file}`) ? broken(source, planted) : undefined,
};
const vitest = await startVitest(
  'test',
  [`${root}/`],
  { root: workspaceRoot, run: true, bail: 1, cache: false, cliExclude: ['**/*.slow.test.ts'] },
  { plugins: [plugin] },
);
// A crash of this process sends nothing, so it is never taken for a failing test.
process.send?.(process.exitCode ? 'failed' : 'passed');
await vitest.exit();
