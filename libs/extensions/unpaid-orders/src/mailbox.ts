import { createHash } from 'node:crypto';
import { domainToASCII } from 'node:url';

/** A hash that is the same for the usual spellings of one mailbox: in any case, with a `+tag`, or with Gmail's dots. */
export function mailboxOf(email: string): string {
  const [local = '', given = ''] = email.toLowerCase().split('@');
  const domain = (domainToASCII(given) || given).replace(/^googlemail\.com$/, 'gmail.com');
  const untagged = local.replace(/(?<=.)\+.*/, '');
  const name = domain === 'gmail.com' ? untagged.replaceAll('.', '') : untagged;
  return createHash('sha256').update(`${name}@${domain}`).digest('base64url');
}
