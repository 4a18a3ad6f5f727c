import { expect, it } from 'vitest';
import { parseEmail } from './index.js';

it.each(["o'neil+shop@mail.example.com", 'käufer@bücher.example'])('accepts %s', (email) => {
  expect(parseEmail(` ${email} `)).toBe(email);
});

it.each([
  '',
  'shopper',
  'a@b',
  'a b@example.com',
  'a@example.com\nBcc: b@example.com',
  'a,b@example.com',
])('refuses the e-mail address %j', (email) =>
  expect(() => parseEmail(email)).toThrow(/e-mail address/),
);

it('takes 254 characters and no more, and names the field', () => {
  const ofLength = (length) => '@example.com'.padStart(length, 'a');
  expect(parseEmail(ofLength(254))).toHaveLength(254);
  expect(() => parseEmail(ofLength(255))).toThrow(
    expect.objectContaining({
      code: 'invalid-email',
      details: { fields: { email: expect.any(String) } },
    }),
  );
});
