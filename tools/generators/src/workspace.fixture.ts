import { copyWorkspace, run, succeed } from '@mortise/testing';

/** A copy of the workspace with one commit on main, and ways to ask Nx about it. */
export async function workspace({ built = false } = {}) {
  const copy = copyWorkspace({ built });
  // Looking for them takes time, and only one test is about that.
  const off = { MORTISE_TEST_POSTGRES: 'off', MORTISE_TEST_CHROMIUM: 'off' };
  const sh = (line, env = off) => succeed(line.split(' '), { ...copy, env });
  await sh('git init --quiet --initial-branch main');
  await sh('git add --all');
  await sh(
    'git -c user.name=test -c user.email=test@example.com commit --quiet --no-gpg-sign -m base',
  );

  async function hashesWith(variations, env = off) {
    const program = 'tools/generators/src/task-hashes.fixture.ts';
    const args = variations.map((variables) => JSON.stringify(variables));
    const command = [process.execPath, '--import', 'tsx', program, ...args];
    return JSON.parse(await succeed(command, { ...copy, env }));
  }
  return {
    ...copy,
    sh,
    hashesWith,
    hashes: async () => (await hashesWith([{}]))[0],
    affected: async (...flags) =>
      JSON.parse(await sh(['npx nx show projects --affected --json', ...flags].join(' '))).sort(),
    generate: (...args) =>
      run(['npx', 'nx', 'g', `@mortise/generators:${args[0]}`, ...args.slice(1)], copy),
    changed: async () => (await sh('git status --porcelain')).split('\n').filter(Boolean).sort(),
  };
}

/** The tasks of these targets that would miss the cache. */
export function missed(before, after, targets = ['build', 'test']) {
  return Object.keys(after)
    .filter((task) => targets.includes(task.split(':')[1]) && after[task] !== before[task])
    .sort();
}
