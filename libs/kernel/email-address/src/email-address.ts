import { MortiseError } from '@mortise/modules';

// It allows no character that could start a second address or a second header of a mail.
const EMAIL = /^[^\s\p{Cc}@<>()[\],;:"\\]+@(?:[\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u;

/** Trims an e-mail address, or throws `invalid-email`. */
export function parseEmail(input: string): string {
  const email = input.trim();
  if (email.length <= 254 && EMAIL.test(email)) return email;
  const message = 'Enter an e-mail address such as name@example.com.';
  throw new MortiseError('invalid', 'invalid-email', message, { fields: { email: message } });
}
