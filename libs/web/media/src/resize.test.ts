import sharp from 'sharp';
import { expect, it } from 'vitest';
import { resized } from './resize.js';

const picture = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } });

it('makes two upright sizes, with no metadata', async () => {
  const photo = await picture(2000, 1000)
    .withExif({ IFD0: { Copyright: 'private' } })
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();
  const sizes = await Promise.all(
    Object.values(await resized(photo)).map((bytes) => sharp(bytes).metadata()),
  );
  expect(sizes.map(({ format, width, height, exif }) => [format, width, height, exif])).toEqual([
    ['webp', 800, 1600, undefined],
    ['webp', 240, 480, undefined],
  ]);
});

it('goes by content and size', async () => {
  const png = await picture(50, 50).png().toBuffer();
  const refused = [
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'), 'not a JPEG'],
    [png.subarray(0, 40), 'damaged'],
    [Buffer.concat([png, Buffer.alloc(15_000_000)]), '15 MB'],
    [await picture(8000, 7000).png({ compressionLevel: 1 }).toBuffer(), 'million pixels'],
  ];
  for (const [bytes, cause] of refused) await expect(resized(bytes)).rejects.toThrow(cause);
});
