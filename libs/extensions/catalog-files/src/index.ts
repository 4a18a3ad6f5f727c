export { CatalogExport, createCatalogExport } from './catalog-export.js';
export type { CatalogExportNeeds } from './catalog-export.js';
export { CatalogFormat } from './catalog-format.js';
export type {
  FileProduct,
  FileSample,
  FileVariant,
  FormatMatch,
  StockDraft,
} from './catalog-format.js';
export { CatalogImport, createCatalogImport } from './catalog-import.js';
export type { CatalogImportNeeds, ImportReport } from './catalog-import.js';
export type { Change, Changes } from './changes.js';
export type { FileColumn, Finding, Note, Notes } from './findings.js';
export { standardFormats } from './formats/standard-formats.js';
export type { ImportOptions, ImportProgress } from './import-options.js';
export type { LocalNeeds } from './local/local-needs.js';
export type { LocalPrice, LocalText, LocalValues, PlaceCount } from './local/local-values.js';
export { catalogFilesModule } from './module.js';
export type { Cells } from './reading/cells.js';
export type { WeightUnit } from './reading/values.js';
export { SalesExport, createSalesExport } from './sales-export.js';
export type { ImportSource } from './workspace.js';
