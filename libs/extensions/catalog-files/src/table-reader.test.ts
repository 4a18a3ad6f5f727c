import { expect, it } from 'vitest';
import { tableReader } from './table-reader.js';

const read = (bytes) => tableReader.read(bytes, (cells) => cells.includes('Email'));
const text = 'Our customers\r\nName;Email\r\n\r\n"Groß; Jörg";j@example.com\r\n';

it.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`), 0],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), 0],
  ['Windows-1252', Buffer.from(text, 'latin1'), 1],
])('reads any table from %s', async (_name, bytes, warnings) => {
  expect(await read(bytes)).toMatchObject({
    rows: [{ number: 4, cells: ['Groß; Jörg', 'j@example.com'] }],
    warnings: { length: warnings },
  });
});

it('finds no table without its header, and names a malformed row', async () => {
  expect(await read(Buffer.from('a,b\n1,2'))).toBeUndefined();
  await expect(read(Buffer.from('Name,Email\n"Ada,a@example.com'))).rejects.toThrow('Row 2');
});
