export { parseAddress } from './address.js';
export type { Address, AddressInput } from './address.js';
export { countryCodes } from './countries.js';
export { regionCodeOf } from './regions.js';
export { parseEmail } from '@mortise/email-address';
