import { isBreak, type Change } from './change.js';

const ADDITIONS_SHOWN = 10;

/** Every break, after the first few additions or all of them. */
export function reportOf(version: string, changes: readonly Change[], showAll = false): string {
  const breaks = changes.filter(isBreak);
  // A member can be harmless where it is received, and a break where it is supplied.
  const additions = changes.filter(
    (one) => !isBreak(one) && !breaks.some(({ subject }) => subject === one.subject),
  );
  const shown = showAll ? additions : additions.slice(0, ADDITIONS_SHOWN);
  const hidden = additions.length - shown.length;
  const counted = (count: number, noun: string): string =>
    `${count} ${noun}${count === 1 ? '' : 's'}`;
  return [
    ...shown.map(({ subject, what }) => `added  ${subject} ${what}.`),
    ...(hidden > 0 ? [`added  ${hidden} more, which --all lists.`] : []),
    ...breaks.map(({ subject, what }) => `BREAK  ${subject} ${what.replace(/\.$/, '')}.`),
    `Since ${version}: ${counted(additions.length, 'addition')} and ${counted(breaks.length, 'break')}.` +
      (breaks.length > 0 ? ' See docs/releases.md.' : ''),
  ].join('\n');
}
