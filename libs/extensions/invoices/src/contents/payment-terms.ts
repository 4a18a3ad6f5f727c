import type { Purchase } from '@mortise/checkout';
import { dayOf, type Clock } from '@mortise/modules';
import type { PaymentMethod } from '@mortise/payment-method';
import type { Translate } from '@mortise/web-kit';
import { totalOf, type PaymentTerms } from './document.js';

interface PaymentTermsNeeds {
  readonly clock: Clock;
  readonly methods: readonly PaymentMethod[];
}

/** What has been paid of a sale so far, and how to pay the rest. */
export function paymentTermsOf(
  { clock, methods }: PaymentTermsNeeds,
  { sale, payment, partPayments = [] }: Purchase,
  t: Translate,
): PaymentTerms {
  const method = methods.find(({ id }) => id === payment?.method);
  const label = t(method?.label ?? payment?.method ?? '');
  const parts = partPayments.map((part) => ({ label: t(part.label), amount: part.amount.amount }));
  const received = Math.min(sale.paid.amount, sale.totals.total.amount);
  const byMethod = { label, amount: received - totalOf(parts, ({ amount }) => amount) };
  const paid = [...parts, byMethod].filter(({ amount }) => amount > 0);
  if (received === sale.totals.total.amount || !payment) return { paid };
  return {
    paid,
    method: label,
    dueOn: payment.dueAt ? dayOf(clock, payment.dueAt) : undefined,
    reference: payment.reference ?? undefined,
    instructions: payment.instructions?.trim() ? payment.instructions : undefined,
    payee: method?.payeeIn ? method.payeeIn(sale.market) : method?.payee,
  };
}
