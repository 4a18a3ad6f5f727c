import { Fault } from './findings.js';

export const LARGEST_FILE = 1_000_000_000;
export const LARGEST_UNPACKED_WORKBOOK = 100_000_000;
export const MOST_ROWS = 2_000_000;
export const MOST_COLUMNS = 5000;
export const LONGEST_ROW = 2_000_000;

export function tooLarge(message: string): Fault {
  return new Fault('file-too-large', message);
}

export function tooManyBytes(): Fault {
  return tooLarge(`The file is larger than ${LARGEST_FILE / 1e9} GB. Split it.`);
}

export function tooManyRows(): Fault {
  return tooLarge(`The file has more than ${MOST_ROWS} rows. Split it.`);
}

export function rowTooLong(row: number): Fault {
  const message = `The row is longer than ${LONGEST_ROW} bytes. Is a quotation mark not closed?`;
  return new Fault('malformed-csv', message, { row });
}
