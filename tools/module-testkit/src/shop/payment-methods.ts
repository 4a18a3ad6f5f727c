import type { Money } from '@mortise/money';

/** A `PaymentMethod` that a test steers by changing its members. */
export interface TestCard {
  readonly id: string;
  readonly label: string;
  declines: boolean;
  /** Minor units that have gone back, by the refund's id. */
  readonly refunds: Map<string, number>;
  start(attempt: { attemptId: string; amount: Money }): Promise<object>;
  refund(refund: { refundId: string; amount: Money }): Promise<object>;
}

/** The payment method `card`, which pays and refunds at once. */
export function testCard(): TestCard {
  const card: TestCard = {
    id: 'card',
    label: 'Card',
    declines: false,
    refunds: new Map(),
    start: ({ attemptId, amount }) =>
      Promise.resolve(
        card.declines
          ? { status: 'failed', cause: 'declined' }
          : { status: 'paid', reference: attemptId, amount },
      ),
    refund({ refundId, amount }) {
      card.refunds.set(refundId, amount.amount);
      return Promise.resolve({ status: 'succeeded', reference: refundId });
    },
  };
  return card;
}

/** The payment method `invoice`, whose money is due in 14 days and never passes through the shop. */
export const testInvoice: object = {
  id: 'invoice',
  label: 'Invoice',
  paysLater: true,
  start: ({ saleNumber, createdAt }: { saleNumber: string; createdAt: Date }) =>
    Promise.resolve({
      status: 'due',
      reference: `INV-${saleNumber}`,
      dueAt: new Date(createdAt.getTime() + 14 * 24 * 60 * 60 * 1000),
      instructions: 'Pay by bank transfer.',
    }),
};
