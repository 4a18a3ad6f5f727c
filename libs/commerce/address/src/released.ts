// Only for older callers: `findRegion` knows every country's regions. A newcomer can skip this file.
import { countryOf } from './country.js';
import { withoutCountry } from './regions.js';
import { fold } from './spelling.js';

/** A region in the form to compare: `ca`, `US-CA` and `California` all give `CA`. Names become codes in the US, Canada and Australia only. */
export function regionCodeOf(country: string, region: string): string {
  const folded = fold(withoutCountry(country, region));
  const regions = ['US', 'CA', 'AU'].includes(country) ? countryOf(country).regions : [];
  return regions.find(({ keys }) => keys.includes(folded))?.code ?? folded;
}
