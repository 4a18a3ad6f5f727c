import { oneService, type Service } from '@mortise/modules';

/** What stands in a file below its header. Rows are numbered as a spreadsheet shows them. */
export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** What had to be assumed, such as the encoding. */
  readonly warnings: readonly string[];
}

/** Reads a CSV file or a workbook as people save them. The whole table is held in memory. */
export interface TableReader {
  /** Resolves to `undefined` if no row near the top is a header. It throws for a file that it cannot read. */
  read(
    bytes: Uint8Array,
    isHeader: (cells: readonly string[]) => boolean,
    encoding?: string,
  ): Promise<Table | undefined>;
}

/** The service through which screens and commands read an uploaded table. */
export const TableReader: Service<TableReader, 'one'> = oneService('TableReader');
