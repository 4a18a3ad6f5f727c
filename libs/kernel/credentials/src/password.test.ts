import { expect, it } from 'vitest';
import { hashPassword, verifyPassword } from './index.js';

it('accepts only the password, however its accents are encoded', async () => {
  const [hash, again] = await Promise.all([
    hashPassword('caf\u00e9 au lait'),
    hashPassword('caf\u00e9 au lait'),
  ]);
  expect(hash).toMatch(/^scrypt\$32768\$8\$3\$/);
  expect(again).not.toBe(hash);
  expect(await verifyPassword('cafe\u0301 au lait', hash)).toBe(true);
  expect(await verifyPassword('cafe au lait', hash)).toBe(false);
  expect(await verifyPassword('', undefined)).toBe(false);
});

it('refuses a short password', async () => {
  await expect(hashPassword('1234567')).rejects.toMatchObject({ code: 'invalid-password' });
});
