// `vitest run`, with the same arguments, and with PostgreSQL and Chromium where they are installed.
import { parseCLI, startVitest } from 'vitest/node';
import { provide } from './provisions.js';
import { reportSkipped } from './skipped.js';

const { filter, options } = parseCLI(['vitest', 'run', ...process.argv.slice(2)]);
// For --help, the parser has printed all that there is to say.
if (!('help' in options)) {
  const wants = await provide();
  const { exclude = [], ...others } = options;
  const vitest = await startVitest('test', filter, { ...others, cliExclude: exclude, run: true });
  reportSkipped(wants, vitest);
  await vitest.exit();
}
