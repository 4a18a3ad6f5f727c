import { NumberList } from '../../number-list.js';
import type { TemporaryFile } from '../../temporary-file.js';
import type { Archive } from './archive.js';

const BLOCK_BYTES = 8192;
const BLOCKS_KEPT = 512;

/** A workbook keeps each text once, and its cells refer to them by number. */
export interface SharedTexts {
  /** The length of the longest, in bytes. */
  readonly longest: number;
  at(index: number): string;
  /** In bytes. */
  lengthAt(index: number): number;
}

/** Moves the texts into `file`, since they can be most of a workbook. */
export async function readSharedTexts(
  archive: Archive,
  path: string,
  file: TemporaryFile,
): Promise<SharedTexts> {
  const ends = new NumberList();
  let [size, longest, unwritten, isText, isPhonetic] = [0, 0, '', false, false];
  function flush(): void {
    file.append(Buffer.from(unwritten));
    unwritten = '';
  }
  await archive.read(path, {
    open(name) {
      isText = name === 't' && !isPhonetic;
      isPhonetic ||= name === 'rPh';
    },
    text(text) {
      if (!isText) return;
      size += Buffer.byteLength(text);
      if ((unwritten += text).length > BLOCK_BYTES * 8) flush();
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'si') return;
      longest = Math.max(longest, size - ends.get(ends.length - 1));
      ends.push(size);
    },
  });
  flush();

  // Cells mostly refer to the texts in order, so a few blocks save nearly every read.
  const kept: { start: number; bytes: Buffer }[] = [];
  function textBetween(from: number, to: number): string {
    const start = from - (from % BLOCK_BYTES);
    if (to > start + BLOCK_BYTES) return file.read(from, to).toString();
    const place = (start / BLOCK_BYTES) % BLOCKS_KEPT;
    const block = (kept[place] ??= { start: -1, bytes: Buffer.alloc(BLOCK_BYTES) });
    if (block.start !== start) file.readInto(block.bytes, start);
    block.start = start;
    return block.bytes.toString('utf8', from - start, to - start);
  }
  return {
    longest,
    lengthAt: (index) => Math.max(0, ends.get(index) - ends.get(index - 1)),
    at(index) {
      if (!(index >= 0 && index < ends.length)) throw new Error(`there is no text ${index}`);
      return textBetween(ends.get(index - 1), ends.get(index));
    },
  };
}
