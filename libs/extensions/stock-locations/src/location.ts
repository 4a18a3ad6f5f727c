import { countryCodes, withEuSpeltOut } from '@mortise/address';
import { DEFAULT_PLACE, type Place, type Reach } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';

const LAST_PRIORITY = 1_000_000;

/** A place of stock, and whom it serves. */
export interface StockLocation extends Place {
  /** Lower numbers are used first. Among equals, the older place is. */
  readonly priority: number;
  /** The countries that it ships to, as ISO 3166 codes or `EU`. Empty is all. */
  readonly countries: readonly string[];
  /** False if its goods can only be collected. */
  readonly ships: boolean;
}

/** A place as the merchant gives it. What is left out stays as it is. */
export interface StockLocationInput {
  readonly name: string;
  readonly priority?: number | undefined;
  readonly countries?: readonly string[] | undefined;
  readonly ships?: boolean | undefined;
}

/** The place that has all that was counted before there were others. */
export const mainLocation: StockLocation = {
  id: DEFAULT_PLACE,
  name: 'Main stock',
  priority: 100,
  countries: [],
  ships: true,
};

/** Checks a place. */
export function locationOf(
  id: string,
  input: StockLocationInput,
  before = mainLocation,
): StockLocation {
  const { priority = before.priority, ships = before.ships } = input;
  const name = input.name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (!/^[a-z\d][\w-]{0,63}$/i.test(id))
    throw refusal('id', 'An id has up to 64 letters, digits, hyphens and underscores.');
  if (name === '' || name.length > 200)
    throw refusal('name', 'A place needs a name of up to 200 characters.');
  if (!Number.isInteger(priority) || priority < 0 || priority > LAST_PRIORITY)
    throw refusal('priority', 'A priority is a whole number from 0 to 1,000,000.');
  const countries = (input.countries ?? before.countries).map((text) => {
    const code = text.trim().toUpperCase();
    if (code === 'EU' || countryCodes.includes(code)) return code;
    throw refusal('countries', `"${text.slice(0, 40)}" is not a country such as DE, or EU.`);
  });
  return { id, name, priority, countries: [...new Set(countries)], ships };
}

/** Whether a place's stock can get to a buyer. */
export function canServe(location: StockLocation, reach: Reach): boolean {
  const { countries = [], isDelivery = false, place } = reach;
  if (place !== undefined) return location.id === place;
  if (!location.ships) return !isDelivery;
  if (countries.length === 0 || location.countries.length === 0) return true;
  const served = withEuSpeltOut(location.countries);
  return withEuSpeltOut(countries).some((country) => served.includes(country));
}

/** What a reach means for one of its variants. */
export function reachFor(variantId: string, { except, ...reach }: Reach): Reach {
  return except?.includes(variantId) ? {} : reach;
}

/** The place with this id, or `place-not-found`. */
export function requireLocation(locations: readonly StockLocation[], id: string): StockLocation {
  const found = orMain(locations).find((one) => one.id === id);
  if (found) return found;
  const message = `There is no place "${id.slice(0, 64)}".`;
  throw new MortiseError('not-found', 'place-not-found', message);
}

/** No place is stored until the merchant makes one or edits the main one. */
export function orMain(stored: readonly StockLocation[]): readonly StockLocation[] {
  return stored.length > 0 ? stored : [mainLocation];
}

/** An `invalid-place` error, laid on a form's field. */
export function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-place', message, { fields: { [field]: message } });
}
