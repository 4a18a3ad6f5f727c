/** A provider that charges in `start`, as one with a stored card does. Only the key keeps it from charging twice. */
export function instantProvider() {
  const events = [];
  const provider = {
    health: 'up',
    payments: [],
    refusals: [],
    recover: () => void (provider.health = 'up'),
    takeEvents: () => events.splice(0),
    signed: (event) => ({ body: event, headers: {} }),
  };

  async function call(act) {
    if (provider.health === 'down') throw new Error('down');
    const answer = act();
    if (provider.health === 'losing') throw new Error('lost');
    return answer;
  }

  provider.method = {
    id: 'instant',
    label: 'Instant',
    start: ({ attemptId, amount, returnUrl }) =>
      call(() => {
        const outcome = { status: 'paid', reference: attemptId, amount };
        if (!provider.payments.some((one) => one.attemptId === attemptId)) {
          provider.payments.push({
            attemptId,
            returnUrl,
            ...amount,
            state: 'succeeded',
            refunds: [],
          });
          events.push(JSON.stringify({ kind: 'news', attemptId, outcome }));
        }
        return outcome;
      }),
    refund: ({ refundId, paymentReference, amount }) =>
      call(() => {
        const { refunds } = provider.payments.find((one) => one.attemptId === paymentReference);
        if (!refunds.some(({ id }) => id === refundId))
          refunds.push({
            id: refundId,
            label: refundId,
            amount: amount.amount,
            state: 'succeeded',
          });
        return { status: 'succeeded', reference: refundId };
      }),
    readNotification: async ({ body }) => JSON.parse(body),
  };
  return provider;
}
