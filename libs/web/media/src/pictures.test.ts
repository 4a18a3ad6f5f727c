import { serveModule } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { Pictures, thumbnailOf, webCoreModule } from '@mortise/web-core';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { mediaModule } from './index.js';

const picture = (background) =>
  sharp({ create: { width: 600, height: 300, channels: 3, background } })
    .png()
    .toBuffer();

describe.each(databases)('pictures on $name', ({ newUrl }) => {
  const serve = (url) =>
    serveModule(mediaModule, { url, beside: [webCoreModule], wanted: { pictures: Pictures } });

  it('serves a picture in two sizes from every server, to be cached for good', async () => {
    const url = await newUrl();
    const [one, other] = [await serve(url), await serve(url)];
    const path = await one.pictures.store(await picture('teal'));
    for (const [size, width] of [
      [path, 600],
      [thumbnailOf(path), 480],
    ]) {
      const response = await fetch(other.address + size);
      expect(Object.fromEntries(response.headers)).toMatchObject({
        'content-type': 'image/webp',
        'cache-control': 'max-age=31536000, immutable',
        'x-content-type-options': 'nosniff',
      });
      expect(await sharp(await response.arrayBuffer()).metadata()).toMatchObject({
        format: 'webp',
        width,
      });
    }
  });

  it('gives the same picture the same address, and another picture another', async () => {
    const { pictures } = await serve(await newUrl());
    const stored = [];
    for (const colour of ['teal', 'teal', 'red'])
      stored.push(await pictures.store(await picture(colour)));
    expect(stored.map((path) => stored.indexOf(path))).toEqual([0, 0, 2]);
  });

  it('refuses a file that is no picture, and finds none that was never stored', async () => {
    const { pictures, api } = await serve(await newUrl());
    await expect(pictures.store(Buffer.from('Name,Price'))).rejects.toMatchObject({
      code: 'invalid-picture',
    });
    expect((await api.get('/media/unknown.webp')).status).toBe(404);
  });
});
