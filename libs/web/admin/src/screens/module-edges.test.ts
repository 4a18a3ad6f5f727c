import { compose, defaultFor, defineModule, oneService, provide } from '@mortise/modules';
import { expect, it } from 'vitest';
import { edgesOf } from './module-edges.js';

const [Low, Middle, Top, Callback] = ['Low', 'Middle', 'Top', 'Callback'].map(oneService);
const create = () => ({});
const { report } = compose(
  [
    defineModule({ name: 'low', provides: [provide(Low, { uses: { Callback }, create })] }),
    defineModule({ name: 'middle', provides: [provide(Middle, { uses: { Low }, create })] }),
    defineModule({ name: 'top', provides: [provide(Top, { uses: { Low, Middle }, create })] }),
    defineModule({ name: 'plug', provides: [provide(Callback, { create })] }),
  ],
  { defaults: [defaultFor(Callback, {}, 'nothing')] },
);
const drawn = (focus) =>
  edgesOf(report, focus)
    .map(({ from, to, isCallback }) => `${from} ${isCallback ? '..' : '->'} ${to}`)
    .sort();

it('leaves out a use that others imply, and points a callback at its caller', () => {
  expect(drawn()).toEqual(['middle -> low', 'plug .. low', 'top -> middle']);
});

it('shows every edge of one module', () => {
  expect(drawn('top')).toEqual(['top -> low', 'top -> middle']);
});
