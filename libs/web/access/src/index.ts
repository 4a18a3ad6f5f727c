export { ApiKeys, createApiKeys } from './api-keys.js';
export type { ApiKeysNeeds, KeyHolder } from './api-keys.js';
export { accessSchema } from './migrations.js';
export { accessModule } from './module.js';
