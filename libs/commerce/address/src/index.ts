export { parseAddress } from './address.js';
export type { Address, AddressInput } from './address.js';
export { countryCodes } from './countries.js';
export { parseEmail } from './email.js';
export { regionCodeOf } from './regions.js';
