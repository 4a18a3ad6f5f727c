import { MortiseError } from '@mortise/modules';
import type { Table, TableReader } from '@mortise/web-core';
import { Fault, Findings } from './findings.js';
import { sheetsOf } from './reading/read-file.js';
import { ROWS_ABOVE_HEADER } from './reading/sheet.js';
import { withWorkspace } from './workspace.js';

/** Lends the importer's decoding to tables that are no catalogues. */
export const tableReader: TableReader = {
  read: (bytes, isHeader, encoding) =>
    withWorkspace(async ({ copy, newFile }): Promise<Table | undefined> => {
      const warnings = new Findings();
      const file = await copy({ name: 'the file', bytes: [bytes] });
      for await (const sheet of await sheetsOf(file, encoding, warnings, newFile)) {
        const header = sheet.head
          .slice(0, ROWS_ABOVE_HEADER + 1)
          .find(({ cells }) => isHeader(cells));
        if (!header) continue;
        await sheet.checkLimits();
        const rows = [];
        for await (const { number, cells } of sheet.rows()) {
          if (number > header.number && cells.some(Boolean))
            rows.push({
              number,
              cells: Array.from<string | undefined, string>(cells, (cell) => cell ?? ''),
            });
        }
        return {
          header: header.cells,
          rows,
          warnings: warnings.list().map(({ message }) => message),
        };
      }
      return undefined;
    }).catch((error: unknown) => {
      if (!(error instanceof Fault)) throw error;
      const { row } = error.place;
      throw new MortiseError('invalid', error.code, (row ? `Row ${row}: ` : '') + error.message);
    }),
};
