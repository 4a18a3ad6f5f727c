import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Fault, quoted, type Findings } from '../findings.js';
import type { TemporaryFile } from '../temporary-file.js';

/** So many bytes that are not UTF-8 settle the matter, and the rest need not be counted. */
const ENOUGH_INVALID = 10_000;

/** The encoding that the file marks, else the one asked for, else UTF-8 if it is that. */
export async function encodingOf(
  file: TemporaryFile,
  asked: string | undefined,
  warnings: Findings,
): Promise<string> {
  if (asked !== undefined && !iconv.encodingExists(asked)) {
    throw new Fault('unknown-encoding', `There is no encoding ${quoted(asked)}. Try windows-1252.`);
  }
  const head = file.read(0, 256);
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
  if (await isAllUtf8(file)) return 'utf-8';
  const { valid, invalid, firstBadLine, hasRun } = await asUtf8(file);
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

export function isArchive(file: TemporaryFile): boolean {
  return file.read(0, 4).toString('hex') === '504b0304';
}

/** The text of the first `end` bytes, in pieces, with how much of the file each completes. */
export async function* textOf(
  file: TemporaryFile,
  encoding: string,
  length: number,
  end?: number,
): AsyncGenerator<{ text: string; progress: number }> {
  const decoder = iconv.getDecoder(encoding);
  let done = 0;
  for await (const chunk of file.chunks(length, 0, end))
    yield { text: decoder.write(chunk), progress: (done += chunk.length) / file.size };
  yield { text: decoder.end() ?? '', progress: 1 };
}

/** Chunks that split no character of UTF-8. */
async function* wholeCharacters(file: TemporaryFile): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of file.chunks(1 << 18)) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const [open = ''] =
      /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(bytes.subarray(-3).toString('latin1')) ?? [];
    rest = bytes.subarray(bytes.length - open.length);
    yield bytes.subarray(0, bytes.length - open.length);
  }
  yield rest;
}

async function isAllUtf8(file: TemporaryFile): Promise<boolean> {
  for await (const bytes of wholeCharacters(file)) if (!isUtf8(bytes)) return false;
  return true;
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

async function asUtf8(file: TemporaryFile): Promise<Utf8Reading> {
  const counts = { valid: 0, invalid: 0, firstBadLine: 1, hasRun: false };
  // Latin-1 gives one character for each byte, so a U+FFFD that the file really has is not miscounted.
  const sequence =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]|\n/g;
  for await (const chunk of wholeCharacters(file)) {
    if (counts.invalid >= ENOUGH_INVALID) break;
    if (counts.invalid > 0 && isAscii(chunk)) continue;
    const bytes = chunk.toString('latin1');
    counts.hasRun ||= /[\x80-\xff]{5}/.test(bytes);
    for (const [found] of bytes.matchAll(sequence)) {
      if (found === '\n') counts.firstBadLine += counts.invalid === 0 ? 1 : 0;
      else counts[found.length > 1 ? 'valid' : 'invalid']++;
    }
  }
  return counts;
}
