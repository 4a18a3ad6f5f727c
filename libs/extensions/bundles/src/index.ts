export { Bundles } from './bundles.js';
export type { Bundle } from './bundles.js';
export { bundlesModule } from './module.js';
