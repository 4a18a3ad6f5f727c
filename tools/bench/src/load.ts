import { messageOf } from '@mortise/modules';

/** How many clients work at once, unless a load says otherwise. */
export const CLIENTS = 16;

export type Work = () => Promise<unknown>;

export interface Load {
  readonly done: number;
  readonly failed: number;
  readonly perSecond: number;
  /** In milliseconds. */
  readonly p50: number;
  readonly p99: number;
}

/** The load ends at the first of its limits. */
interface Extent {
  readonly seconds?: number;
  readonly times?: number;
  readonly until?: AbortSignal;
  readonly clients?: number;
}

/** Each client starts its next piece of work when its last has ended. */
export async function load(
  work: Work,
  { seconds = Infinity, times = Infinity, until, clients = CLIENTS }: Extent,
): Promise<Load> {
  const began = performance.now();
  const took: number[] = [];
  let [started, failed] = [0, 0];
  async function client(): Promise<void> {
    for (
      let at = began;
      at < began + seconds * 1000 && started++ < times && !until?.aborted;
      at = performance.now()
    ) {
      try {
        await work();
        took.push(performance.now() - at);
      } catch (error) {
        if (failed++ === 0) console.error(messageOf(error));
      }
    }
  }
  await Promise.all(Array.from({ length: clients }, client));
  const perSecond = took.length / ((performance.now() - began) / 1000);
  took.sort((a, b) => a - b);
  const quantile = (share: number): number => took[Math.ceil(took.length * share) - 1] ?? NaN;
  return { done: took.length, failed, perSecond, p50: quantile(0.5), p99: quantile(0.99) };
}

/** Three rounds, in each of which every subject has a turn, so that a slow minute is shared. */
export function medianOfThree<Subject, Result>(
  subjects: readonly Subject[],
  measure: (subject: Subject, round: number) => Promise<Result>,
  rank: (result: Result) => number,
): Promise<Result[]> {
  return medianOf(3, subjects, measure, rank);
}

/** The same for any odd number of rounds. */
export async function medianOf<Subject, Result>(
  rounds: number,
  subjects: readonly Subject[],
  measure: (subject: Subject, round: number) => Promise<Result>,
  rank: (result: Result) => number,
): Promise<Result[]> {
  const results = subjects.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, subject] of subjects.entries())
      results[index]?.push(await measure(subject, round));
  }
  const middle = (rounds - 1) / 2;
  return results.flatMap((all) => all.sort((a, b) => rank(a) - rank(b)).slice(middle, middle + 1));
}

export async function secondsOf(work: Work): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
