import type { Editable, SettingReport } from '@mortise/modules';

export const PERMISSION = 'settings.edit';
export const PATH = '/admin/setup';

export type EditableSetting = SettingReport & { readonly editable: Editable };

/** One page of settings. */
export interface Section {
  readonly title: string;
  readonly slug: string;
  readonly settings: readonly EditableSetting[];
}

const ORDER = ['Shop', 'Look', 'Seller', 'Prices and tax', 'Payment', 'Mail', 'Consumer rules'];
const LEADING = ['storefront', 'money', 'web'];

export function editableIn(report: readonly SettingReport[]): EditableSetting[] {
  return report.filter((one): one is EditableSetting => one.editable !== undefined);
}

/** Whether the file, the environment or the program has the last word. */
export function isLocked({ source }: SettingReport): boolean {
  return source !== 'default';
}

export function sectionsOf(report: readonly SettingReport[]): Section[] {
  const all = sortedLike(LEADING, editableIn(report), ({ name }) => name.replace(/\..*/, ''));
  const titles = [...new Set(all.map(({ editable }) => editable.section))];
  return sortedLike(ORDER, titles, (title) => title).map((title) => ({
    title,
    slug: title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-'),
    settings: all.filter(({ editable }) => editable.section === title),
  }));
}

/** What `order` does not name comes last, in its own order. */
function sortedLike<T>(order: string[], items: readonly T[], keyOf: (item: T) => string): T[] {
  const rank = (item: T): number => [...order, keyOf(item)].indexOf(keyOf(item));
  return items.toSorted((a, b) => rank(a) - rank(b));
}
