type Progress = 'pending' | 'succeeded' | 'failed';

/** A session or an order. Amounts are in the provider's own smallest units. */
export interface Payment {
  readonly id: string;
  readonly attemptId: string;
  readonly returnUrl: string;
  readonly cancelUrl: string;
  readonly expiresAt: number;
  amount: number;
  currency: string;
  state: 'open' | 'approved' | 'expired' | Progress;
  readonly refunds: Refund[];
  dispute?: Dispute;
}

export interface Refund {
  readonly id: string;
  readonly amount: number;
  /** What the shop asked to be kept with it. */
  readonly label: string | undefined;
  /** `requires_action`: the bank sent the money back, and the shopper must give other details. */
  state: Progress | 'requires_action';
}

/** An `inquiry` withholds no money, and is `dropped` if it ends without a chargeback. */
export interface Dispute {
  readonly id: string;
  readonly amount: number;
  readonly openedAt: number;
  state: 'inquiry' | 'dropped' | 'open' | 'won' | 'lost';
}

export function chargedBackOf({ dispute }: Payment): number {
  return dispute?.state === 'open' || dispute?.state === 'lost' ? dispute.amount : 0;
}
