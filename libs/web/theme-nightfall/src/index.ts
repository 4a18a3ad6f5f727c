export { themeNightfallModule } from './module.js';
