export { electronics } from './electronics.js';
