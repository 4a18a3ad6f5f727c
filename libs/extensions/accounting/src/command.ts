import { rename, rm, writeFile } from 'node:fs/promises';
import { Checkout } from '@mortise/checkout';
import { Clock, MortiseError, type Provision } from '@mortise/modules';
import { Sales } from '@mortise/sale';
import { provideCommand } from '@mortise/web-core';
import { booksFor } from './books.js';

export const exportCommand: Provision = provideCommand({
  usage: 'accounting export <file>',
  description: 'write sales, refunds and payments by rate of tax, as CSV',
  options: {
    '--from <day>': 'the first day, such as 2030-01-01',
    '--until <day>': 'the last day',
  },
  uses: { clock: Clock, sales: Sales, checkout: Checkout },
  async run(needs, [file = ''], { from, until }) {
    const books = booksFor(needs, {
      from: from?.toString() ?? null,
      until: until?.toString() ?? null,
    });
    // The file gets its name only once it is whole.
    const partial = `${file}.${process.pid}.partial`;
    try {
      await writeFile(partial, books);
      await rename(partial, file);
    } catch (error) {
      await rm(partial, { force: true }).catch(() => undefined);
      if (!(error instanceof Error && 'path' in error && 'code' in error)) throw error;
      throw new MortiseError(
        'invalid',
        'invalid-request',
        `${file} cannot be written (${String(error.code)}).`,
      );
    }
    return `Wrote ${file}.`;
  },
});
