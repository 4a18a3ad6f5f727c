export { storefrontModule } from './module.js';
