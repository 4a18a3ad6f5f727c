import { quoted, type Findings } from '../findings.js';
import { withoutUnit } from '../formats/headers.js';
import { languageNamed } from './languages.js';
import { isPlacesMark, localColumnOf, localHeaderIn, looksLocal } from './local-columns.js';
import type { LocalHeader } from './local-columns.js';
import { foldName, isOwnLanguage, oneCalled, type Localities } from './local-needs.js';

interface Unread extends LocalHeader {
  readonly index: number;
  readonly column: string;
}

interface Reporting {
  readonly header: readonly string[];
  readonly shop: Localities;
  /** Whether the file is in Mortise's own columns, where a name that the shop lacks is a mistake. */
  readonly isOwn: boolean;
  /** Whether nothing else in the file could be imported. */
  readonly isAll: boolean;
  readonly errors: Findings;
  readonly warnings: Findings;
}

const libraries = {
  market: ['prices by market', 'markets'],
  language: ['translations', 'translated-content'],
  place: ['stock by place', 'stock-locations'],
} as const;

/** Says that the library for something is switched off, and what became of the file's data. */
export function switchedOff(kind: LocalHeader['kind'], outcome: string): string {
  const [what, library] = libraries[kind];
  return `This shop keeps no ${what}, so ${outcome}. To keep them apart, switch on the module ${library} and import the file again.`;
}

const listOf = (names: readonly string[]): string =>
  names.slice(0, 12).map(quoted).join(', ') + (names.length > 12 ? ' and more' : '');

/** Reports the columns with data for a market, a language or a place that the shop lacks. Gives the other unread ones. */
export function reportUnusable(indexes: readonly number[], reporting: Reporting): number[] {
  const { header, shop, isOwn, isAll, errors, warnings } = reporting;
  const kept = { market: shop.markets, language: shop.languages, place: shop.places };
  const groups = new Map<string, Unread[]>();
  for (const index of indexes.toSorted((a, b) => a - b)) {
    const column = header[index] ?? '';
    const local = looksLocal(column) && !localColumnOf(column, shop) && localHeaderIn(column);
    if (!local || (local.kind === 'language' && !isOwn && !languageNamed(local.name))) continue;
    const key = kept[local.kind]
      ? `${local.kind} ${foldName(withoutUnit(local.name))}`
      : local.kind;
    groups.set(key, [...(groups.get(key) ?? []), { ...local, index, column }]);
  }

  const reported = new Set<number>();
  for (const group of groups.values()) {
    // Shopify fills `Included` for every market, also one that the merchant never used.
    const first = group.find(({ field }) => isOwn || field !== 'included');
    if (!first) continue;
    for (const { index } of group) reported.add(index);
    const columns = listOf(group.map(({ column }) => column));
    const place = { column: first.column };
    if (!kept[first.kind]) {
      const message = switchedOff(first.kind, `these columns were left out: ${columns}`);
      (isAll ? errors : warnings).add({ code: 'module-off', message, place });
      continue;
    }
    const { code, cause, cure } = unknownIn(first, shop);
    const outcome = isOwn ? 'cannot be read' : `${group.length > 1 ? 'were' : 'was'} left out`;
    const message = `${cause}, so ${columns} ${outcome}. ${cure}`;
    (isOwn ? errors : warnings).add({ code, message, place });
  }
  return indexes.filter((index) => !reported.has(index) && !isPlacesMark(header[index] ?? ''));
}

function unknownIn(
  { kind, field, name: given, column }: Unread,
  shop: Localities,
): { code: string; cause: string; cure: string } {
  const name = withoutUnit(given);
  const pass = (word: string): string => `pass --column ${JSON.stringify(`${column}=${word}`)}`;
  const inPlaceOf = (id: string): string =>
    `${column.slice(0, column.indexOf('/')).trim()} / ${id}`;
  if (kind === 'language') {
    const tag = languageNamed(name);
    return tag !== undefined && isOwnLanguage(tag, shop)
      ? {
          code: 'unknown-language',
          cause: `${quoted(name)} is the language of the catalogue's own words`,
          cure: `To set those, ${pass(field)}.`,
        }
      : {
          code: 'unknown-language',
          cause: `${quoted(name)} is not a language`,
          cure: `Write a tag such as de or de-CH, or ${pass('ignore')}.`,
        };
  }
  if (kind === 'market' && shop.defaultMarket && oneCalled([shop.defaultMarket], name)) {
    const cause = `${quoted(name)} is the default market, whose prices are the catalogue's own`;
    return { code: 'unknown-market', cause, cure: `To set those, ${pass('price')}.` };
  }
  const all = (kind === 'market' ? shop.markets : shop.places) ?? [];
  const isShared = all.some((one) => foldName(one.name) === foldName(name));
  const others =
    all.length > 0
      ? `, or ${pass(inPlaceOf('ID'))} with one of ${listOf(all.map(({ id }) => id))}`
      : '';
  return {
    ...(kind === 'market' ? { code: 'unknown-market' } : { code: 'unknown-place' }),
    cause: isShared
      ? `Several ${kind}s are called ${quoted(name)}`
      : `There is no ${kind} ${quoted(name)}`,
    cure: `${isShared ? 'Rename one' : `Add that ${kind} in the admin`} and import again${others}.`,
  };
}
