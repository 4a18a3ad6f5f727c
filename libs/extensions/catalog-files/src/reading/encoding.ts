import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { Fault, quoted, type Findings } from '../findings.js';

/** The encoding that the file marks, else the one asked for, else UTF-8 if it is that. */
export async function encodingOf(
  path: string,
  asked: string | undefined,
  warnings: Findings,
): Promise<string> {
  if (asked !== undefined && !iconv.encodingExists(asked)) {
    throw new Fault('unknown-encoding', `There is no encoding ${quoted(asked)}. Try windows-1252.`);
  }
  const head = await firstBytes(path);
  const startsWith = (hex: string): boolean => head.toString('hex').startsWith(hex);
  if (['d0cf11e0', '1f8b', '25504446'].some(startsWith)) {
    const message =
      'This is an old or encrypted workbook, an archive or a PDF. Save it as CSV or .xlsx.';
    throw new Fault('not-text', message);
  }
  if (startsWith('fffe0000') || startsWith('0000feff')) return 'utf-32';
  if (startsWith('fffe') || startsWith('feff')) return 'utf-16';
  if (asked !== undefined) return startsWith('efbbbf') ? 'utf-8' : asked;
  // Without a mark, UTF-16 shows by the zero byte in each Latin letter.
  if (head.filter((byte) => byte === 0).length > head.length / 4) return 'utf-16';
  const { valid, invalid, firstBadLine, hasRun } = await asUtf8(path);
  if (invalid === 0) return 'utf-8';
  // Another code page rarely makes valid UTF-8 by chance. Read as one, this file's accents would all break.
  if (valid >= invalid) {
    const message = `The file is UTF-8, except for a broken character on line ${firstBadLine}. Correct that, or pass --encoding utf-8 to accept it.`;
    throw new Fault('not-text', message);
  }
  if (hasRun) {
    const message =
      'The file is neither UTF-8 nor Western European text. Save it as UTF-8, or name its encoding with --encoding, such as windows-1251, gbk or shift_jis.';
    throw new Fault('unknown-encoding', message);
  }
  warnings.add({
    code: 'encoding-assumed',
    message:
      'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, name its encoding with --encoding.',
    place: {},
  });
  return 'windows-1252';
}

export async function isArchive(path: string): Promise<boolean> {
  return (await firstBytes(path)).toString('hex').startsWith('504b0304');
}

async function firstBytes(path: string): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(256), 0, 256, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

interface Utf8Reading {
  /** Characters beyond ASCII. */
  valid: number;
  /** Bytes that make no character. */
  invalid: number;
  firstBadLine: number;
  /** Whether five bytes beyond ASCII stand in a row, as in no Western word. */
  hasRun: boolean;
}

async function asUtf8(path: string): Promise<Utf8Reading> {
  const counts = { valid: 0, invalid: 0, firstBadLine: 1, hasRun: false };
  // Latin-1 gives one character for each byte, so a U+FFFD that the file really has is not miscounted.
  const sequence =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]|\n/g;
  const count = (bytes: string): void => {
    counts.hasRun ||= /[\x80-\xff]{5}/.test(bytes);
    for (const [found] of bytes.matchAll(sequence)) {
      if (found === '\n') counts.firstBadLine += counts.invalid === 0 ? 1 : 0;
      else counts[found.length > 1 ? 'valid' : 'invalid']++;
    }
  };
  let rest = '';
  for await (const chunk of createReadStream(path, 'latin1')) {
    const bytes = rest + String(chunk);
    // The last character of a chunk may continue in the next.
    rest = /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(bytes.slice(-3))?.[0] ?? '';
    count(bytes.slice(0, bytes.length - rest.length));
  }
  count(rest);
  return counts;
}
