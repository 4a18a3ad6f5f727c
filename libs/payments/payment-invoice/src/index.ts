export { paymentInvoiceModule } from './module.js';
