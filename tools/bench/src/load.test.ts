import { expect, it } from 'vitest';
import { load, medianOfThree } from './load.js';

it('counts only work that succeeds', async () => {
  let calls = 0;
  const work = async () => {
    if (++calls % 4 === 0) throw new Error('a wrong answer, on purpose');
  };
  expect(await load(work, { times: 100 })).toMatchObject({ done: 75, failed: 25 });
});

it("gives each subject's middle result, from turns that alternate", async () => {
  const [turns, results] = [[], { a: [30, 4, 100], b: [1, 3, 2] }];
  const measure = async (subject, round) => turns.push(subject) && results[subject][round];
  expect(await medianOfThree(['a', 'b'], measure, Number)).toEqual([30, 2]);
  expect(turns.join('')).toBe('ababab');
});
