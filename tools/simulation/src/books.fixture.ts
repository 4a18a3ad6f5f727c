export const totalOf = (items) => items.reduce((all, { amount }) => all + amount, 0);

/** What the providers say of one sale or of all. They know a sale only by its return address. */
export function booksOf(providers, saleId = '') {
  const ofSale = (list) =>
    Object.values(providers)
      .flatMap((provider) => provider[list])
      .filter(({ returnUrl }) => returnUrl.endsWith(saleId));
  const payments = ofSale('payments');
  const paid = payments.filter(({ state }) => state === 'succeeded');
  const refunds = paid.flatMap((payment) => payment.refunds);
  return {
    payments,
    refunds,
    opened: payments.length,
    charged: totalOf(paid),
    refunded: totalOf(refunds.filter(({ state }) => state === 'succeeded')),
    hasFailedRefund:
      ofSale('refusals').length > 0 || refunds.some(({ state }) => state === 'failed'),
  };
}

/** A purchase that cards have paid in full has no payment. Here it gets one by the method `cards`. */
export function withMethod(purchase) {
  return { ...purchase, payment: purchase.payment ?? { method: 'cards' } };
}
