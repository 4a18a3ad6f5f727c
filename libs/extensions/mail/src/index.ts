export { mailModule } from './module.js';
