import { parseArgs } from 'node:util';
import { adviseOn, describeTangle, readCodebase } from '@mortise/architecture';

/**
 * Looks for cycles alone, taking each folder in the one given for a library. It gives the exit code.
 * @param {string[]} args
 * @returns {Promise<number>}
 */
export async function checkCyclesIn(args) {
  try {
    const { values } = parseArgs({ args, options: { 'cycles-in': { type: 'string' } } });
    const codebase = await readCodebase(values['cycles-in'] ?? '.');
    const tangles = await adviseOn(codebase, (path) => path.split('/')[0]);
    for (const tangle of tangles) {
      const advice = describeTangle(tangle, { noun: 'folder' });
      console.error(`error no-library-cycles: ${cycleIn(tangle).join(' -> ')}\n${advice}\n`);
    }
    console.log(`${tangles.length} violations in ${codebase.files.length} files.`);
    return tangles.length > 0 ? 1 : 0;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return 2;
  }
}

/**
 * The shortest way from a tangle's first member back to it.
 * @param {import('@mortise/architecture').Tangle} tangle
 * @returns {string[]}
 */
function cycleIn({ members: [first = ''], arrows }) {
  // A map is walked in the order it is filled, which makes this a breadth-first search.
  const paths = new Map([[first, [first]]]);
  for (const [member, path] of paths) {
    for (const { to } of arrows.filter(({ from }) => from === member)) {
      if (to === first) return [...path, first];
      if (!paths.has(to)) paths.set(to, [...path, to]);
    }
  }
  return [first];
}
