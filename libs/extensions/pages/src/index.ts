export { pagesModule } from './module.js';
