import { NumberList } from '../../number-list.js';
import type { Archive } from './archive.js';

/** A workbook keeps each text once, and its cells refer to them by number. */
export interface SharedTexts {
  /** The length of the longest, in bytes. */
  readonly longest: number;
  at(index: number): string;
  /** In bytes. */
  lengthAt(index: number): number;
}

/** Keeps the texts as bytes, which take no more room than they do in the file. */
export async function readSharedTexts(archive: Archive, path: string): Promise<SharedTexts> {
  const bytes = Buffer.allocUnsafe(archive.sizeOf(path));
  const ends = new NumberList();
  let [size, longest, isText, isPhonetic] = [0, 0, false, false];
  await archive.read(path, {
    open(name) {
      isText = name === 't' && !isPhonetic;
      isPhonetic ||= name === 'rPh';
    },
    text(text) {
      if (isText) size += bytes.write(text, size);
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'si') return;
      longest = Math.max(longest, size - ends.get(ends.length - 1));
      ends.push(size);
    },
  });
  return {
    longest,
    lengthAt: (index) => Math.max(0, ends.get(index) - ends.get(index - 1)),
    at(index) {
      if (!(index >= 0 && index < ends.length)) throw new Error(`there is no text ${index}`);
      return bytes.toString('utf8', ends.get(index - 1), ends.get(index));
    },
  };
}
