import { dayOf } from '@mortise/modules';
import { DEFAULT_MARKET, type Market } from '@mortise/product';
import type { Offer } from '@mortise/sale';
import type { SlotContent, View } from '@mortise/web-kit';
import { createHistoryStore } from './history-store.js';
import { lowestBefore } from './lowest-before.js';
import { historyIn } from './price-terms.js';
import type { RecordingNeeds } from './recording.js';

interface Shown {
  readonly offer: Offer;
  readonly variantId: string;
  readonly market?: Market | undefined;
}

/** The note for a slot under prices. Only reduced variants are read, and those of one page together. */
export function createNote(
  slot: string,
  { database, clock, settings }: RecordingNeeds,
): SlotContent {
  const store = createHistoryStore(database);

  async function render({ offer, variantId, market }: Shown, { t, money, day }: View) {
    const variant = offer.variants.find(({ id }) => id === variantId);
    if (!variant?.compareAtPrice || variant.compareAtPrice.amount <= variant.price.amount)
      return null;
    const record = (await store.read([variantId])).get(variantId) ?? [];
    const history = historyIn(record, market?.id === DEFAULT_MARKET ? undefined : market?.id);
    const lowest = lowestBefore(history, variant.price, dayOf(clock));
    if (!lowest) return null;
    const price = money(lowest.price);
    return (
      <p>
        {lowest.since === undefined
          ? t('Lowest price in the 30 days before this reduction: {price}', { price })
          : t('Lowest price from {day} until this reduction: {price}', {
              price,
              day: day(lowest.since),
            })}
      </p>
    );
  }

  return { slot, render: settings.show ? render : () => null };
}
