export { LineNotes } from './line-notes.js';
export { webCommerceModule } from './module.js';
export { paymentReturnUrls } from './payment-return-urls.js';
export { PostalAddress } from './postal-address.js';
export { productFilterIn } from './product-filter.js';
export { commerceSlots } from './slots.js';
export { Totals } from './totals.js';
export { unitsText } from './units-text.js';
