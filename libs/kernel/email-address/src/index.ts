export { parseEmail } from './email-address.js';
