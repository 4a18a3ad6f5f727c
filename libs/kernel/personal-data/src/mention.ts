import type { Person } from './personal-data.js';

/** The characters that may stand before and after an e-mail address without being a part of it. */
const BEFORE_EMAIL = String.raw`(?<![^\s<>()[\],;:"\\])`;
const AFTER_EMAIL = String.raw`(?!\.?[\p{L}\p{M}\p{N}-])`;

/**
 * For holders of text that they do not interpret. The result tells whether a text has the person's
 * whole e-mail address, in any case, or their whole customer id or one of their references.
 */
export function mentionTestFor(person: Person): (text: string) => boolean {
  const ids = [person.customerId ?? '', ...(person.references ?? [])].filter((id) => id !== '');
  const anyId = new RegExp(String.raw`\b(?:${ids.map(escaped).join('|')})\b`);
  const email = person.email?.toLowerCase() ?? '';
  const wholeEmail = new RegExp(BEFORE_EMAIL + escaped(email) + AFTER_EMAIL, 'u');

  return (text) => {
    if (ids.length > 0 && anyId.test(text)) return true;
    const lower = text.toLowerCase();
    // The plain search comes first because it is many times quicker.
    return email !== '' && lower.includes(email) && wholeEmail.test(lower);
  };
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
