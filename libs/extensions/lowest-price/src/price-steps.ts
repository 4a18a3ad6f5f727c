import type { Money } from '@mortise/money';
import { priceOf } from '@mortise/product';
import type { PriceTerms } from './price-terms.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A stretch of time with one price. A day on which the price was changed belongs to both stretches. */
export interface PriceStep {
  readonly firstDay: string;
  readonly lastDay: string;
  readonly price: Money;
  /** The higher price that was shown struck through, in minor units, if there was one. */
  readonly struck: number | null;
  readonly isOffered: boolean;
}

/** The prices up to today, oldest first, with those that special prices brought about with no write. */
export function stepsOf(history: readonly PriceTerms[], today: string): PriceStep[] {
  return history.flatMap((terms, index) => {
    const end = history[index + 1]?.day ?? today;
    const turns = terms.specialPrices
      .flatMap(({ from, until }) => [
        from ?? '',
        until !== null && until < end ? dayAfter(until) : '',
      ])
      .filter((day) => day > terms.day && day <= end);
    const days = [terms.day, ...new Set(turns.sort())];
    return days.map((firstDay, place): PriceStep => {
      const next = days[place + 1];
      const price = priceOf(terms, { day: firstDay, quantity: 1, groups: [] });
      const higher = price.amount < terms.price.amount ? terms.price : terms.compareAtPrice;
      return {
        firstDay,
        lastDay: next === undefined ? end : dayAfter(next, -1),
        price,
        struck: higher && higher.amount > price.amount ? higher.amount : null,
        isOffered: terms.isOffered,
      };
    });
  });
}

export function dayAfter(day: string, days = 1): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}
