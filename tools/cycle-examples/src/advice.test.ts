import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { succeed } from '@mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { cyclesIn } from './cycles.fixture.js';
import { examples } from './examples.js';
import type { Shop } from './shop.js';

interface Move {
  readonly file: string;
  readonly name: string;
  readonly to: string;
}

/** Writes an example anew, with each declaration where the moves put it and each import to match. */
function applyMoves(from: string, to: string, moves: readonly Move[]): void {
  const files = readdirSync(from, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  const declarations = files.flatMap((file) =>
    readFileSync(join(from, file), 'utf8')
      .split(/^(?=export )/m)
      .flatMap((text) => {
        const [, kind, name] = /^export (\w+) (\w+)/.exec(text) ?? [];
        const move = moves.find((each) => each.file === file && each.name === name);
        return name ? [{ kind, name, text, file: move?.to ?? file }] : [];
      }),
  );
  for (const file of new Set(declarations.map((each) => each.file))) {
    const own = declarations.filter((each) => each.file === file);
    const text = own.map((each) => each.text).join('\n');
    const imports = declarations
      .filter((each) => each.file !== file && new RegExp(`\\b${each.name}\\b`).test(text))
      .map((each) => {
        const path = posix.relative(posix.dirname(file), each.file).replace(/ts$/, 'js');
        return `import ${each.kind === 'type' ? 'type ' : ''}{ ${each.name} } from './${path}';\n`;
      });
    mkdirSync(dirname(join(to, file)), { recursive: true });
    writeFileSync(join(to, file), imports.join('') + text);
  }
}

function trade(shop: Shop) {
  return [2, 4, 3, 1].map((units, turn) => [
    shop.addToBasket(`shopper ${turn % 2}`, units),
    shop.available(),
  ]);
}

it('has no cycle, and behaves as before, once the advice is followed', async () => {
  const [original, cured] = [
    join(import.meta.dirname, 'cycle'),
    mkdtempSync(join(tmpdir(), 'cured-')),
  ];
  onTestFinished(() => rmSync(cured, { recursive: true }));
  const { tangles } = JSON.parse((await cyclesIn(original, '--json')).stdout);
  const moves: Move[] = tangles.flatMap(({ cut }) => cut).flatMap((cut) => cut.moves);
  expect(moves).not.toEqual([]);

  applyMoves(original, cured, moves);

  const { status, stdout } = await cyclesIn(cured, '--json');
  expect([status, JSON.parse(stdout)]).toEqual([0, { files: 4, tangles: [] }]);
  const program = `import { openShop } from './app.js'; console.log(JSON.stringify((${String(trade)})(openShop(5))));`;
  writeFileSync(join(cured, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(cured, 'main.mts'), program);
  const printed = await succeed(['npx', '--no', 'tsx', join(cured, 'main.mts')], {
    cwd: import.meta.dirname,
  });
  expect(JSON.parse(printed)).toEqual(trade(examples.cycle(5)));
});
