import type { Money } from '@mortise/money';

/** Where a payment stands. `reference` is the provider's own name for it. */
export type PaymentOutcome =
  /** The money has been taken. The shop compares `amount` with what it asked for, and refunds by `reference`. */
  | { readonly status: 'paid'; readonly reference: string; readonly amount: Money }
  /** The sale completes now and the money comes later, by a way the merchant records. */
  | {
      readonly status: 'due';
      readonly reference: string;
      readonly dueAt?: Date;
      /** Plain text that tells the shopper how to pay. */
      readonly instructions?: string;
    }
  /** The shopper must go to `url` to pay. */
  | { readonly status: 'redirect'; readonly reference: string; readonly url: string }
  /** The shopper has agreed, and the money moves only if the shop calls `capture`. */
  | { readonly status: 'approved'; readonly reference: string }
  /** The shopper is done and the provider is not. The stock stays held. */
  | { readonly status: 'pending'; readonly reference: string }
  /** No money was taken and none will be. */
  | {
      readonly status: 'failed';
      readonly cause: 'declined' | 'unavailable' | 'cancelled';
      /** Shown to the shopper. */
      readonly reason?: string;
    };
