import type { ImportProgress } from '@mortise/catalog-files';

const WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressBar {
  readonly show: (progress: ImportProgress) => void;
  readonly clear: () => void;
}

/** Draws on a terminal only, so that a log or a pipe stays clean. */
export function progressBar(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>): ProgressBar {
  let shown = '';
  const draw = (line: string): void => {
    if (stream.isTTY && line !== shown) stream.write(CLEAR_LINE + line);
    shown = line;
  };
  return {
    show: ({ phase, done }) =>
      draw(
        `${phase.padEnd(8)} [${'#'.repeat(Math.round(done * WIDTH)).padEnd(WIDTH, '.')}] ${Math.floor(done * 100)}%`,
      ),
    clear: () => draw(''),
  };
}
