import type { Translate } from '@mortise/web-kit';

/** Such a label often ends in a part of its code, so one translation with `{last}` for the last word serves them all. */
export function fundsLabel(label: string, t: Translate): string {
  const [, start, last = ''] = /^(.* )(\S+)$/.exec(label) ?? [];
  const pattern = `${start}{last}`;
  return t(label) === label && start && t(pattern) !== pattern ? t(pattern, { last }) : t(label);
}
