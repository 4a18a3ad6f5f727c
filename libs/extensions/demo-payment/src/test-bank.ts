import { oneService, type Service } from '@mortise/modules';
import type { PaymentMethod, PaymentOutcome, PaymentRequest } from '@mortise/payment-method';

const CANCELLED: PaymentOutcome = { status: 'failed', cause: 'cancelled' };

interface TestPayment {
  readonly request: PaymentRequest;
  outcome: PaymentOutcome;
  readonly refunds: Map<string, number>;
}

/** Both sides of a pretended provider: the method that checkout calls, and what its page does. */
export interface TestBank {
  readonly method: PaymentMethod;
  readonly payments: ReadonlyMap<string, TestPayment>;
  decide(attemptId: string, isApproved: boolean): void;
}

export const TestBank: Service<TestBank, 'one'> = oneService('TestBank');

export function createTestBank(): TestBank {
  const payments = new Map<string, TestPayment>();

  /** Only the first ending counts. A payment from before a restart is unknown, and so cancelled. */
  function end(
    attemptId: string,
    outcome: (request: PaymentRequest) => PaymentOutcome,
  ): PaymentOutcome {
    const payment = payments.get(attemptId);
    if (payment?.outcome.status === 'redirect') payment.outcome = outcome(payment.request);
    return payment?.outcome ?? CANCELLED;
  }

  return {
    payments,
    decide(reference, isApproved) {
      end(reference, ({ amount }) =>
        isApproved
          ? { status: 'paid', reference, amount }
          : { status: 'failed', cause: 'declined' },
      );
    },
    method: {
      id: 'demo',
      label: 'Test payment (demo only, no money moves)',
      start(request) {
        const reference = request.attemptId;
        const url = new URL(`/test-bank/${reference}`, request.returnUrl).href;
        const payment = payments.get(reference) ?? {
          request,
          outcome: { status: 'redirect', reference, url },
          refunds: new Map(),
        };
        payments.set(reference, payment);
        return Promise.resolve(payment.outcome);
      },
      lookUp: ({ reference }) => Promise.resolve(payments.get(reference)?.outcome ?? CANCELLED),
      cancel: ({ reference }) => Promise.resolve(end(reference, () => CANCELLED)),
      refund({ paymentReference, refundId, amount }) {
        const payment = payments.get(paymentReference);
        const total = [...new Map(payment?.refunds).set(refundId, amount.amount).values()].reduce(
          (a, b) => a + b,
        );
        if (payment && total > payment.request.amount.amount)
          return Promise.resolve({ status: 'failed', reason: 'More than was paid.' });
        payment?.refunds.set(refundId, amount.amount);
        return Promise.resolve({ status: 'succeeded', reference: refundId });
      },
    },
  };
}
