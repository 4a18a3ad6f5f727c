export { unpaidOrdersModule } from './module.js';
