export { adminModule } from './module.js';
export { Wiring } from './wiring.js';
