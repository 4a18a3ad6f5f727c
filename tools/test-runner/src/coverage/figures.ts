/** The share of a library's lines that its own tests must run, in per cent. */
const FLOOR = 90;

/** How often each line that holds a statement was run, by its number. */
export type Hits = Readonly<Record<string, number>>;

/** What a library's own tests ran of it. */
export interface Figure {
  readonly lines: number;
  readonly run: number;
  readonly isEnough: boolean;
  /** One entry for each file with lines that were not run, such as `src/a.ts: 3-5, 9`. */
  readonly missed: readonly string[];
}

/** Adds up the files of one library. With no lines at all, the measurement has failed. */
export function figureOf(files: ReadonlyMap<string, Hits>): Figure {
  const counts = [...files.values()].flatMap((hits) => Object.values(hits));
  const run = counts.filter((count) => count > 0).length;
  const missed = [...files]
    .map(([file, hits]) => ({ file, ranges: missedRanges(hits) }))
    .filter(({ ranges }) => ranges.length > 0)
    .map(({ file, ranges }) => `${file}: ${ranges.join(', ')}`)
    .sort();
  const lines = counts.length;
  return { lines, run, missed, isEnough: lines > 0 && run * 100 >= lines * FLOOR };
}

/** The share is rounded down, so that a library below the floor never seems to reach it. */
export function describeFigure({ lines, run, isEnough }: Figure): string {
  const share = (Math.floor((run * 1000) / Math.max(lines, 1)) / 10).toFixed(1);
  return `${share.padStart(5)}%  ${run} of ${lines} lines${isEnough ? '' : `, below ${FLOOR}%`}`;
}

function missedRanges(hits: Hits): string[] {
  const ranges: { first: string; last: string }[] = [];
  let open: (typeof ranges)[number] | undefined;
  for (const [line, count] of Object.entries(hits)) {
    if (count > 0) open = undefined;
    else if (open) open.last = line;
    else ranges.push((open = { first: line, last: line }));
  }
  return ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`));
}
