export { customerImportModule } from './module.js';
