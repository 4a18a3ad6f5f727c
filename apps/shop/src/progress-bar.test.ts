import { expect, it } from 'vitest';
import { progressBar } from './progress-bar.js';

it.each([
  [true, ['\r\x1b[Kwriting  [###############...............] 50%', '\r\x1b[K']],
  [false, []],
])('draws only on a terminal (%s), and only what is new', (isTTY, expected) => {
  const written = [];
  const bar = progressBar({ isTTY, write: (text) => written.push(text) });
  for (const done of [0.5, 0.501]) bar.show({ phase: 'writing', done });
  bar.clear();
  expect(written).toEqual(expected);
});
