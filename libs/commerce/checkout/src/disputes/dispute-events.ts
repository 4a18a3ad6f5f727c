import { defineEvent, type EventType } from '@mortise/events';

/** A dispute as it stood when an event happened. `amount` is in minor units of `currency`. */
export interface DisputeAlert {
  readonly sale: { readonly id: string; readonly number: string };
  readonly disputeId: string;
  readonly amount: number;
  readonly currency: string;
  /** So far the payer only asks, and no money is withheld. */
  readonly inquiry: boolean;
  /** The provider's code for the cause. */
  readonly reason: string | null;
  /** When the merchant's time to answer ends, in ISO 8601. */
  readonly respondBy: string | null;
}

/** A payment is disputed, or an inquiry has become a chargeback, or a decided case is open again. */
export const DisputeOpened: EventType<'dispute.opened', DisputeAlert> =
  defineEvent('dispute.opened');

/** A dispute is closed, and the merchant keeps the money. */
export const DisputeWon: EventType<'dispute.won', DisputeAlert> = defineEvent('dispute.won');

/** Money has been charged back. This may be the first news of the dispute. */
export const DisputeLost: EventType<'dispute.lost', DisputeAlert> = defineEvent('dispute.lost');
