export { Catalog, createCatalog } from './catalog.js';
export type { CatalogNeeds } from './catalog.js';
export { catalogSchema } from './migrations.js';
export { catalogModule } from './module.js';
export type { DraftProblem, ProductDraft, SavedVariant, VariantDraft } from './product-draft.js';
