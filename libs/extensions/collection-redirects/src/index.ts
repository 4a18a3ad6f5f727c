export { collectionRedirectsModule } from './module.js';
