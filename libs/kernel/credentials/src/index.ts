export { hashPassword, verifyPassword } from './password.js';
export { hashOfToken, newToken } from './token.js';
