export { storefrontModule } from './module.js';
export { Theme } from './theme.js';
export type { Views } from './theme.js';
