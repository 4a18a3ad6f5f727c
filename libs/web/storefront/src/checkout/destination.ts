import type { AddressInput } from '@mortise/address';
import type { SavedAddress } from '@mortise/customer';
import { likelyCountry } from '../address-form.js';
import type { ShopVisit } from '../visit.js';
import { addressOf, type Draft } from './draft.js';

/** The delivery address to show: the one just picked or sent, or else what was typed before, a saved one or a blank. */
export function addressToShow(
  visit: ShopVisit,
  draft: Draft,
  saved: readonly SavedAddress[],
  served: readonly string[] | null,
): AddressInput {
  const { form, query, customer } = visit;
  const picked = saved.find(({ id }) => id === (form.text('address') || query.text('address')));
  if (picked) return picked.address;
  const typed = addressOf(draft);
  if (form.has('country') || typed.line1 || typed.city || typed.postalCode) return typed;
  // The basket may have been moved since a country was chosen.
  const isOffered = (code = ''): boolean => code !== '' && (served?.includes(code) ?? true);
  const usable = saved.find(({ address }) => served?.includes(address.country) ?? true) ?? saved[0];
  return (
    usable?.address ?? {
      ...typed,
      name: draft.name || customer?.details.name,
      country: isOffered(draft.country) ? draft.country : firstCountry(visit, served),
    }
  );
}

/** A browser's region counts only where the merchant has listed countries, because many say `en-US` wherever they are. */
function firstCountry(
  { request, view }: ShopVisit,
  served: readonly string[] | null,
): string | undefined {
  const likely = likelyCountry(view) ?? new Intl.Locale(view.locale).maximize().region;
  if (!served) return likely;
  const language = view.locale.split('-')[0];
  const wishes = (request.headers['accept-language'] ?? '').slice(0, 500);
  const tags = [...wishes.matchAll(/\b([a-z]{2,3})-([A-Z]{2})\b/g)];
  const candidates = [
    ...tags.filter((tag) => tag[1] === language).map((tag) => tag[2]),
    likely,
    ...tags.map((tag) => tag[2]),
  ];
  return candidates.find((code) => code && served.includes(code)) ?? served[0];
}
