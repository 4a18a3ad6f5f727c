export { codeOf, ok } from './answers.js';
export { standInHosts } from './hosts/hosts.js';
export { slotAt } from './hosts/slot-page.js';
export { asStaff } from './hosts/staff.js';
export { serveModule } from './serve-module.js';
export { testCard } from './shop/payment-methods.js';
export { serveShop } from './shop/serve-shop.js';
export { testVoucher } from './shop/voucher.js';
export { standIn, startModule } from './start-module.js';

export { visitorAt } from './visitor.js';
