export { pictureCopiesModule } from './module.js';
