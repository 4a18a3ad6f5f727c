export { purchasePrivacyModule } from './module.js';
