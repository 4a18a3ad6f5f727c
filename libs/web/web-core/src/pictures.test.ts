import { expect, it } from 'vitest';
import { thumbnailOf } from './index.js';

it('knows the small form of an uploaded picture, and leaves any other address alone', () => {
  const elsewhere = 'https://pictures.example/media/abc.webp';
  expect(['/media/abc.webp', elsewhere].map(thumbnailOf)).toEqual([
    '/media/abc-small.webp',
    elsewhere,
  ]);
});
