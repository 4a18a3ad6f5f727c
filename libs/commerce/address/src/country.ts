import { countryCodes } from './countries.js';
import { readLayout, readRegions, type LayoutRow, type RegionRow } from './country-data.js';
import { spellingsOf } from './spelling.js';

/** A region, ready to be compared. */
export interface KnownRegion extends RegionRow {
  /** Its own code, and then those of the ever wider regions that it is part of. */
  readonly within: readonly string[];
  /** Its names, each as a list of folded words. */
  readonly spellings: readonly (readonly string[])[];
  /** The same, with the words joined. */
  readonly keys: readonly string[];
  /** Its own postal prefix, or that of the nearest wider region that has one. */
  readonly postalStart: RegExp | undefined;
}

/** What we know of addresses in one country. */
export interface Country extends LayoutRow {
  readonly regions: readonly KnownRegion[];
  /** The regions that have no parts. An address is in exactly one. */
  readonly smallest: readonly KnownRegion[];
  readonly postalFormat: RegExp | undefined;
}

const nowhere: Country = {
  postalPattern: '',
  layout: '',
  latinLayout: '',
  regions: [],
  smallest: [],
  postalFormat: undefined,
};
const loaded = new Map<string, Country>();

/** Loads a country when it is first asked for. Text that is no country's code has no regions. */
export function countryOf(code: string): Country {
  const country = loaded.get(code) ?? (countryCodes.includes(code) ? load(code) : nowhere);
  if (country !== nowhere) loaded.set(code, country);
  return country;
}

function load(code: string): Country {
  const [layout, rows] = [readLayout(code), readRegions(code)];
  const byCode = new Map(rows.map((row) => [row.code, row]));
  const lineOf = (row: RegionRow | undefined): RegionRow[] =>
    row ? [row, ...lineOf(byCode.get(row.parent))] : [];
  const regions = rows.map((row): KnownRegion => {
    const line = lineOf(row);
    const prefix = line.find((one) => one.prefix)?.prefix;
    const spellings = [row.name, row.localName, ...row.otherNames]
      .filter(Boolean)
      .flatMap(spellingsOf);
    return {
      within: line.map((one) => one.code),
      spellings,
      keys: spellings.map((words) => words.join('')),
      postalStart: prefix ? new RegExp(`^(?:${prefix})`) : undefined,
      ...row,
    };
  });
  const parents = new Set(rows.map(({ parent }) => parent));
  return {
    regions,
    smallest: regions.filter((one) => !parents.has(one.code)),
    postalFormat: layout.postalPattern ? new RegExp(`^(?:${layout.postalPattern})$`) : undefined,
    ...layout,
  };
}
