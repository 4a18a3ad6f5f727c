export { httpApiModule } from './module.js';
