import { Fault, quoted } from '../findings.js';
import type { Mapping } from '../reading/column-mapping.js';
import type { Layout } from '../reading/layout.js';
import { languageInHeader } from './local-columns.js';
import { foldName, isOwnLanguage, oneCalled, type Localities } from './local-needs.js';

interface Remarked {
  readonly header: string;
  readonly field: string;
  /** What the header has in brackets. */
  readonly remark: string;
}

let countries: ReadonlySet<string> | undefined;

function isCountry(name: string): boolean {
  if (!countries) {
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
    const letters = Array.from({ length: 26 }, (_, index) => String.fromCharCode(65 + index));
    const all = letters.flatMap((one) => letters.flatMap((other) => names.of(one + other) ?? []));
    countries = new Set([...all, 'Europe', 'International'].map(foldName));
  }
  return countries.has(foldName(name));
}

/** Faults for the columns, such as `Price (Canada)`, that would replace the shop's own values with something else's. */
export async function faultsInRemarks(
  layout: Layout,
  mapping: Mapping,
  shop: Localities,
  hasProducts: () => Promise<boolean>,
): Promise<Fault[]> {
  const faults = layout.readAs.columns.flatMap(({ header, field }, index) => {
    const remark = /\(([^()]{1,60})\)$/.exec(header)?.[1]?.trim();
    if (!remark || !field || mapping.has(index)) return [];
    return faultIn({ header, field, remark }, shop) ?? [];
  });
  if (faults.length === 0 || (await hasProducts())) return faults;
  // The first file of a shop has the catalogue's own words and prices, whatever it calls them.
  return faults.filter(({ place }) => place.column === layout.headerOf('quantity'));
}

function faultIn({ header, field, remark }: Remarked, shop: Localities): Fault | undefined {
  const pass = (word: string): string => `--column ${JSON.stringify(`${header}=${word}`)}`;
  const place = { column: header };

  if (field === 'quantity' && /^(min|max)(imum|\.)?$/i.test(remark)) {
    const message = `${quoted(header)} looks like a limit, and no count. Pass ${pass('ignore')}, or ${pass('stock')}.`;
    return new Fault('ambiguous-column', message, place);
  }
  const home = shop.defaultMarket;
  if (field === 'price' && home && isCountry(remark) && !oneCalled([home], remark)) {
    const message = `There is no market ${quoted(remark)}, so ${quoted(header)} cannot be read. Add that market in the admin and import again, or pass ${pass('price')} to set the catalogue's own prices.`;
    return new Fault('unknown-market', message, place);
  }
  const isText = shop.languages && (field === 'name' || field === 'description');
  const tag = isText ? languageInHeader(remark, shop) : undefined;
  if (tag === undefined || isOwnLanguage(tag, shop)) return undefined;
  const message = `${quoted(header)} would replace the catalogue's own words, which are in another language. Pass ${pass(`${field} / ${tag}`)} for a translation, or ${pass(field)}.`;
  return new Fault('ambiguous-column', message, place);
}
