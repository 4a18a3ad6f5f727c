import { MortiseError } from '@mortise/modules';
import type { Money } from '@mortise/money';

/** What staff may change about a card. */
export interface CardTerms {
  /** The last day on which it pays, in the shop's time zone. Null is for ever. */
  readonly expiresOn: string | null;
  readonly disabled: boolean;
  readonly note: string;
}

/** A gift card. Its code is kept nowhere. */
export interface Card extends CardTerms {
  readonly id: string;
  readonly lastFour: string;
  readonly balance: Money;
  readonly issuedAt: Date;
}

/** Only an active card pays. */
export const cardStatuses = ['active', 'expired', 'disabled'] as const;

/** Where a card stands on a day. */
export function statusOf(card: CardTerms, today: string): (typeof cardStatuses)[number] {
  if (card.disabled) return 'disabled';
  return card.expiresOn !== null && card.expiresOn < today ? 'expired' : 'active';
}

/** Why a card cannot pay on a day in a currency, in words for the shopper. */
export function refusalOf(card: Card, today: string, currency: string): MortiseError | undefined {
  const status = statusOf(card, today);
  if (status === 'disabled')
    return new MortiseError('declined', 'gift-card-disabled', 'This gift card has been disabled.');
  if (status === 'expired')
    return new MortiseError('declined', 'gift-card-expired', 'This gift card has expired.');
  if (card.balance.currency === currency) return undefined;
  const message = `This gift card can only pay in ${card.balance.currency}.`;
  return new MortiseError('declined', 'gift-card-currency', message);
}

const DAYS_TO_SPEND = 30;

/**
 * A card's last day once money has come back to it. A refund always leaves 30 days to spend it. An
 * unpaid sale does so only if the card expired meanwhile, or any shopper could prolong a card at will.
 */
export function expiryAfterReturn(
  expiresOn: string | null,
  today: string,
  cause: 'unpaid' | 'refund',
): string | null {
  if (expiresOn === null || (cause === 'unpaid' && expiresOn >= today)) return expiresOn;
  const day = new Date(today);
  day.setUTCDate(day.getUTCDate() + DAYS_TO_SPEND);
  const soonest = day.toISOString().slice(0, 10);
  return expiresOn < soonest ? soonest : expiresOn;
}
