import { spawn, type ChildProcess } from 'node:child_process';
import { onTestFinished } from 'vitest';

/** Where and how to run a program. */
export interface RunOptions {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** What a program left behind. */
export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A running server, which is killed after the test if it still runs. */
export interface Server {
  readonly url: string;
  readonly pid: number | undefined;
  /** What it had printed by the time it gave its address. */
  readonly greeting: string;
  stop(signal: NodeJS.Signals): Promise<Finished>;
}

/** Runs a program to its end. */
export function run(command: readonly string[], options: RunOptions): Promise<Finished> {
  return launch(command, options).finished;
}

/** Runs a program that must succeed, and returns its standard output. */
export async function succeed(command: readonly string[], options: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await run(command, options);
  if (status === 0) return stdout;
  throw new Error(`${command.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
}

/** Starts a program, and waits until it prints its address. */
export async function serve(command: readonly string[], options: RunOptions): Promise<Server> {
  const { child, finished, output } = launch(command, options);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout?.on('data', () => {
      const address = /(http:\/\/\S+)\n/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    finished.then(({ stderr }) => reject(new Error(`The server stopped:\n${stderr}`)), reject);
  });
  return {
    url,
    pid: child.pid,
    greeting: output.stdout,
    stop(signal) {
      child.kill(signal);
      return finished;
    },
  };
}

function launch(
  [program = '', ...args]: readonly string[],
  { cwd, env }: RunOptions,
): { child: ChildProcess; finished: Promise<Finished>; output: { stdout: string } } {
  // Neither the developer's own shop settings nor the test runner's context may reach the program.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(MORTISE_|NX_|VITEST|FORCE_COLOR|NODE_ENV|npm_config_(local_)?prefix)/.test(name),
  );
  const child = spawn(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // In a group of its own, so that what it starts ends with it.
    detached: true,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const finished = new Promise<Finished>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
  onTestFinished(async () => {
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (isRunning && child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    await finished;
  });
  return { child, finished, output };
}
