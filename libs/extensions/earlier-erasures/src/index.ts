export { earlierErasuresModule } from './module.js';
