export { CatalogExport, createCatalogExport } from './catalog-export.js';
export type { CatalogExportNeeds } from './catalog-export.js';
export { CatalogFormat } from './catalog-format.js';
export type { FileProduct, FileVariant, StockDraft } from './catalog-format.js';
export { CatalogImport, createCatalogImport } from './catalog-import.js';
export type {
  CatalogImportNeeds,
  ImportOptions,
  ImportProgress,
  ImportReport,
} from './catalog-import.js';
export type { Change, Changes } from './changes.js';
export type { Finding, Note, Notes } from './findings.js';
export { standardFormats } from './formats/standard-formats.js';
export { catalogFilesModule } from './module.js';
export type { Cells, WeightUnit } from './reading/cells.js';
export { SalesExport, createSalesExport } from './sales-export.js';
export type { ImportSource } from './workspace.js';
