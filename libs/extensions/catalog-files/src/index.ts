export { CatalogImport, createCatalogImport } from './catalog-import.js';
export type { CatalogImportNeeds, ImportOptions, ImportReport } from './catalog-import.js';
export type { Finding } from './findings.js';
export { catalogFilesModule } from './module.js';
