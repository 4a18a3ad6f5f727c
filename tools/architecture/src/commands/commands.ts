import { ArchitectureError } from '../error.js';
import { build } from '../version.js';

interface Command {
  readonly usage: string;
  run(args: readonly string[]): Promise<number>;
}

/** Each is loaded only when it is asked for, since loading is much of a quick command's time. */
const commands = new Map<string, () => Promise<Command>>([
  ['init', () => import('./init.js')],
  ['check', () => import('./check.js')],
  ['cycles', () => import('./cycles.js')],
  ['api', () => import('./api.js')],
]);

const usage = `Usage: mortise-architecture COMMAND [DIR] [OPTIONS]

  init     proposes an architecture.config.ts from the imports that exist
  check    checks the repository against that file
  cycles   finds cycles and says how to break them; needs no configuration
  api      writes the report of each published API

COMMAND --help lists a command's options, and --version prints the version.
The exit code is 0 if all is well, 1 for violations, and 2 if the check could not be made.`;

/** Runs a command line and gives its exit code. No failure ever exits as a pass or as a violation. */
export async function runCommand([name, ...args]: readonly string[]): Promise<number> {
  try {
    if (name === '--version' || name === '-v') return print(build.version);
    if (name === 'help' || isHelp(name)) return print(usage);
    const command = await commands.get(name ?? '')?.();
    if (!command) {
      const problem = name === undefined ? 'Name a command.' : `There is no command "${name}".`;
      throw new ArchitectureError(`${problem}\n\n${usage}`);
    }
    return args.some(isHelp) ? print(command.usage) : await command.run(args);
  } catch (error) {
    const message = explain(error, name);
    console.error(`mortise-architecture: ${message}`);
    if (asksForJson(args)) console.log(JSON.stringify({ error: message }));
    return 2;
  }
}

function isHelp(argument: string | undefined): boolean {
  return argument === '--help' || argument === '-h';
}

function asksForJson(args: readonly string[]): boolean {
  return / (--json|--format[ =]json) /.test(` ${args.join(' ')} `);
}

function print(text: string): number {
  console.log(text);
  return 0;
}

function explain(error: unknown, command: string | undefined): string {
  if (!(error instanceof Error)) return String(error);
  // An error of the system names its cause and its file, as in "EACCES: permission denied, open …".
  if (error instanceof ArchitectureError || 'syscall' in error) return error.message;
  if ('code' in error && String(error.code).startsWith('ERR_PARSE_ARGS'))
    return `${error.message.replace(/\. To specify a positional.*/s, '')}. See mortise-architecture ${command} --help.`;
  return `This is a fault in the tool, and nothing was checked.\n${error.stack}`;
}
