import type { Attribute, ProductDraft, VariantDraft } from '@mortise/catalog';
import type { StockCount } from '@mortise/inventory';
import { manyService, type Service } from '@mortise/modules';
import type { Note, Notes } from './findings.js';
import type { LocalValues } from './local/local-values.js';
import type { Cells } from './reading/cells.js';

/** What a file says of a variant's stock. */
export type StockDraft = Omit<StockCount, 'variantId'>;

/** A variant as a file gives it. */
export interface FileVariant {
  readonly row: number;
  readonly draft: VariantDraft;
  readonly stock: StockDraft;
  /** The row whose count was divided, if this variant's is a share of it. */
  readonly sharesCountOf?: number;
  /** Set if the row has no count and says that the variant can be bought. */
  readonly sellsUncounted?: boolean;
  /** What the row said when this shop exported it, such as `10 of jug / Gray`. */
  readonly asExported?: string;
  /** New days for the stored sale price, from a file that has no column for that price. */
  readonly saleDays?: { readonly from?: string | null; readonly until?: string | null };
  /** What the row says of markets, languages and places. */
  readonly local?: LocalValues;
  /** Set if it may only change a variant that the shop has. Otherwise it is left out, with these warnings. */
  readonly leftOutIfNew?: readonly Note[];
}

/** A product as a file gives it. */
export interface FileProduct {
  readonly row: number;
  /** With no handle, it is the shop's product that has its SKUs, or else is known by its name. */
  readonly draft: Partial<Omit<ProductDraft, 'variants'>>;
  /** The handle to prefer to one made from the name. */
  readonly slug?: string | undefined;
  /** Set if another product in the file has its SKU, which then does not identify it alone. */
  readonly sharesSku?: boolean;
  /** Set if the file has a column for only these pictures, so that the rest stay. */
  readonly pictures?: 'main' | 'others';
  /** From a file that has only short descriptions. It describes a product that has no description. */
  readonly summaryHtml?: string;
  /** What its rows that are no variant say of markets, languages and places. */
  readonly local?: readonly LocalValues[];
  /** Set if its name and description are translations, which stand for the catalogue's own only in a new product. */
  readonly isTranslated?: boolean;
  /** Set if its rows only count stock, or have only `local` values. They find their variants, and change nothing else of them. */
  readonly onlyStock?: boolean;
  readonly variants: readonly FileVariant[];
  /** Set if it may only change a product that the shop has. Otherwise it is left out, with these warnings. */
  readonly leftOutIfNew?: readonly Note[];
}

/** The top of a file, from which its format is chosen. */
export interface FileSample {
  readonly header: readonly string[];
  /** Up to some two hundred rows below the header. */
  readonly rows: readonly (readonly string[])[];
  /** For each cell of the header, the key that `columnOf` or the merchant gives it. */
  readonly columns: readonly (string | undefined)[];
}

/** What a format makes of a sample. */
export interface FormatMatch {
  /** The sample's columns, with any others that the header and the rows reveal. */
  readonly columns: readonly (string | undefined)[];
  /** How many columns speak for this format. 0 if the file is not in it. */
  readonly evidence: number;
  /** The indexes of the columns whose keys are guesses, of which the merchant is warned. */
  readonly assumed?: readonly number[];
}

/** One layout of catalogue file. Encodings, delimiters, workbooks and numbers are not its concern. */
export interface CatalogFormat<Row = unknown> {
  readonly name: string;
  /**
   * The format's own key for a header, or `undefined` if it does not read that column. Faults that
   * the catalogue finds are placed at `handle`, `name`, `categories`, `sku`, `price`, `option1Name` and `option1Value`.
   */
  columnOf(header: string): string | undefined;
  /** Whether these columns are enough to read a file by. */
  recognises(columns: ReadonlySet<string>): boolean;
  /** Weighs the whole header and the first rows, where single headers do not settle it. */
  examine?(sample: FileSample): FormatMatch;
  /** The keys that a merchant is offered for mapping a column. */
  readonly fields?: readonly string[];
  /** The attributes that the columns stand for. Those that the shop lacks are defined. */
  attributesIn?(columns: ReadonlySet<string>): readonly Attribute[];
  /** Reads a row as JSON, or skips it. Rows that share any key come to `productsOf` together, in the file's order. */
  readRow(cells: Cells): { readonly keys: readonly string[]; readonly row: Row } | undefined;
  productsOf(rows: readonly Row[], notes: Notes): readonly FileProduct[];
}

/** The service through which modules add formats. Of those that recognise a header the first reads the file, unless it `examine`s and another has more evidence. */
export const CatalogFormat: Service<CatalogFormat, 'many'> = manyService('CatalogFormat');
