import { MortiseError } from '@mortise/modules';

const LARGEST_BYTES = 15_000_000;
const MOST_PIXELS = 50_000_000;

/** JPEG, PNG, GIF and WebP. Nothing else reaches a decoder: an SVG could carry a script. */
const SIGNATURES = /^(ffd8ff|89504e470d0a1a0a|47494638|52494646.{8}57454250)/;

/** Encodes a picture afresh in two sizes. That drops its metadata, such as where a photo was taken. */
export async function resized(bytes: Uint8Array): Promise<{ large: Buffer; small: Buffer }> {
  if (bytes.length > LARGEST_BYTES) throw refusal(`A picture may have ${LARGEST_BYTES / 1e6} MB.`);
  if (!SIGNATURES.test(Buffer.from(bytes.subarray(0, 12)).toString('hex')))
    throw refusal('This file is not a JPEG, PNG, GIF or WebP picture.');
  const { default: sharp } = await import('sharp');
  const within = (source: Uint8Array, pixels: number): Promise<Buffer> =>
    sharp(source, { limitInputPixels: MOST_PIXELS })
      .autoOrient()
      .resize(pixels, pixels, { fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer();
  try {
    const large = await within(bytes, 1600);
    return { large, small: await within(large, 480) };
  } catch {
    throw refusal(`This picture is damaged, or has more than ${MOST_PIXELS / 1e6} million pixels.`);
  }
}

function refusal(message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-picture', message);
}
