import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FILES_IN_A_FOLDER = 20;

/**
 * Writes a repository of files of about 2 kB, the same each time. Each imports five earlier ones. One in fifty also
 * imports a later neighbour, which makes small tangles, and in the first fifth those join into one large tangle.
 */
export function generateRepository(root: string, size: number): void {
  let state = 1;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const folderOf = (file: number) => `part-${Math.floor(file / FILES_IN_A_FOLDER)}`;
  for (let file = 0; file < size; file++) {
    const earlier = [1, 1 + below(10), 1 + below(40), 1 + below(200), 1 + below(size)].map(
      (step) => file - step,
    );
    const later = file % 50 === 0 ? [file + (file < size / 5 ? 60 : 2 + below(8))] : [];
    const used = [...new Set([...earlier, ...later])].filter((other) => other >= 0 && other < size);
    const lines = [
      ...used.map(
        (other) => `import { total${other} } from '../${folderOf(other)}/file-${other}.js';`,
      ),
      `export interface Line${file} { readonly price: number; readonly quantity: number }`,
      ...Array.from(
        { length: 10 },
        (_, step) =>
          `/** One step of the sum. */\nexport function step${step}(lines: readonly Line${file}[]): number {\n` +
          `  return lines.reduce((sum, line) => sum + line.price * line.quantity, ${step});\n}`,
      ),
      `export function total${file}(): number {\n  return ${['step0([])', ...used.map((other) => `total${other}()`)].join(' + ')};\n}\n`,
    ];
    mkdirSync(join(root, folderOf(file)), { recursive: true });
    writeFileSync(join(root, folderOf(file), `file-${file}.ts`), lines.join('\n'));
  }
}
