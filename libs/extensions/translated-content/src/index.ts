export { translatedContentModule } from './module.js';
