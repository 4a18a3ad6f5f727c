import { expect, it } from 'vitest';
import { picturesOf, withPictures } from './index.js';

it('finds and replaces the pictures of a description, and nothing else in it', () => {
  const rest = `<a href="https://old.example/a?v=1&amp;w=2">A</a><img src=/kept.png>`;
  const descriptionHtml = `<img alt="no src=x" data-src="y" src="https://old.example/a?v=1&amp;w=2"><IMG SRC='//old.example/b'>${rest}`;
  const [a, b] = ['https://old.example/a?v=1&w=2', 'https://old.example/b'];
  expect(picturesOf([{ descriptionHtml }])).toEqual([a, b, '/kept.png']);
  const substitutes = new Map([
    [a, '/a'],
    [b, '/b?"&'],
  ]);
  expect(withPictures({ descriptionHtml }, substitutes)).toEqual({
    descriptionHtml: `<img alt="no src=x" data-src="y" src="/a"><IMG src="/b?&quot;&amp;">${rest}`,
  });
});
