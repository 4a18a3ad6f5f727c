import { LONGEST_ROW, MOST_ROWS, rowTooLong, tooManyRows } from '../limits.js';
import type { TemporaryFile } from '../temporary-file.js';
import { textOf } from './encoding.js';

/**
 * Refuses a text with too many rows or too long a row. It looks only at quotation marks and line
 * ends, so a fault on the last line is found without parsing all the others.
 */
export async function checkCsvLimits(
  file: TemporaryFile,
  encoding: string,
  delimiter: string,
): Promise<void> {
  // Other encodings share those characters with Latin-1, which needs no decoding.
  const readAs = /^(utf|ucs)[-_]?(16|32|2|4)/i.test(encoding) ? encoding : 'binary';
  let [rows, unfinished] = [0, ''];
  for await (const chunk of textOf(file, readAs, 1_000_000)) {
    const text = (unfinished + chunk.text).replace(/^\xef\xbb\xbf/, '');
    let start = 0;
    for (const end of rowEndsIn(text, delimiter)) {
      if (++rows > MOST_ROWS) throw tooManyRows();
      if (end - start > LONGEST_ROW) throw rowTooLong(rows);
      start = end;
    }
    unfinished = text.slice(start);
    if (unfinished.length > LONGEST_ROW) throw rowTooLong(rows + 1);
  }
}

function rowEndsIn(text: string, delimiter: string): number[] {
  const next = (sought: string, from: number): number => {
    const found = text.indexOf(sought, from);
    return found < 0 ? Infinity : found;
  };
  const ends: number[] = [];
  let [at, quote, feed, carriage] = [0, -1, -1, -1];
  while (at < text.length) {
    if (quote < at) quote = next('"', at);
    if (feed < at) feed = next('\n', at);
    if (carriage < at) carriage = next('\r', at);
    const lineEnd = Math.min(feed, carriage);
    if (quote < lineEnd) {
      if (opensCell(text, quote, delimiter)) {
        do quote = next('"', quote + 1);
        while (text[quote + 1] === '"' && ++quote);
      }
      at = quote + 1;
    } else {
      // A carriage return at the very end may have its line feed in the next chunk.
      if (lineEnd === Infinity || (lineEnd === carriage && carriage === text.length - 1)) break;
      at = (feed === lineEnd + 1 ? feed : lineEnd) + 1;
      ends.push(at);
    }
  }
  return ends;
}

/** A quotation mark inside a cell, as in `26" wheel`, opens nothing. */
function opensCell(text: string, quote: number, delimiter: string): boolean {
  let before = quote - 1;
  while (text[before] !== delimiter && (text[before] === ' ' || text[before] === '\t')) before--;
  const character = text[before] ?? '\n';
  return character === delimiter || character === '\n' || character === '\r';
}
