/** What the merchant does to a purchase, sensible or not. */
export function merchantSteps({ world, dice, merchant, spread }) {
  const { below, pick, oneIn } = dice;
  const lastOrders = new Map();
  let keys = 0;
  const newKey = () => `key ${++keys}`;

  function someOf({ lines }) {
    const chosen = oneIn(5) ? lines : [pick(lines)];
    return chosen.map(({ id, variantId, quantity }) => {
      const byBoth = { variantId, lineId: id ?? variantId };
      // A variant alone is used only where it can mean one line, since the model does not choose among lines.
      const isShared = !id && lines.some((line) => line.id && line.variantId === variantId);
      const name = isShared || oneIn(3) ? byBoth : { variantId: id ?? variantId };
      return { ...name, quantity: oneIn(3) ? 1 + below(quantity) : 1 };
    });
  }

  /** An order that is likely to send money meets a provider that refuses, delays or loses its answer. */
  function tempt({ method }) {
    const mishap = pick(['refuse-refund', 'refuse-refund', 'delay', 'delay', 'lose-answer']);
    if (oneIn(2)) world.providers[method]?.arrange?.(mishap);
    else return '';
    return ` [${mishap}]`;
  }

  const order =
    (kind, termsFor = () => ({})) =>
    async (step) => {
      const { node, purchase } = step;
      if (!purchase) return;
      const { sale, payment } = purchase;
      const terms = termsFor(sale);
      step.place = terms.place;
      const sendsMoney = !['ship', 'cancel', 'collect'].includes(kind);
      if (sendsMoney) lastOrders.set(sale.id, { kind, terms });
      const mishap = sendsMoney ? tempt(payment) : '';
      return (await merchant.ask(node, sale.id, kind, terms)) + mishap;
    };

  const settle =
    (kind) =>
    ({ node, peer, purchase }) =>
      purchase && merchant.settle(oneIn(3) ? [node, peer] : [node], purchase.sale.id, kind);

  const collect = order('collect', ({ totals }) => ({
    amount: pick([700, 1500, totals.total.amount - 700, totals.total.amount]),
  }));

  return {
    ship: order('ship', (sale) => ({
      ...(!oneIn(3) && { lines: someOf(sale) }),
      ...spread.somePlace(),
    })),

    takeBack: order('takeBack', (sale) => ({
      lines: someOf(sale),
      restock: !oneIn(3),
      refund: !oneIn(4),
      refundShipping: oneIn(5),
      key: newKey(),
      ...spread.somePlace(),
    })),

    refundLines: order('refund', (sale) => ({
      lines: someOf(sale),
      shipping: oneIn(5),
      restock: oneIn(2),
      shipped: pick([undefined, undefined, undefined, true, false]),
      key: oneIn(4) ? undefined : newKey(),
    })),

    refundAmount: order('refund', (sale) => ({
      amount: pick([300, 500, 2500, sale.totals.total.amount]),
      restock: pick([false, false, false, true, someOf(sale)]),
      key: oneIn(4) ? undefined : newKey(),
    })),

    cancel: order('cancel'),
    cancelRest: order('cancelRest'),
    collect: (step) => step.purchase?.payment.method === 'invoice' && collect(step),
    payOwed: order('payOwed'),
    confirm: settle('confirm'),
    waive: settle('waive'),

    /** The last order that sent money, again: with its own key, or with a new one as after a refusal. */
    retry({ node, purchase }) {
      const { kind, terms } = lastOrders.get(purchase?.sale.id) ?? {};
      if (!kind) return;
      const again = terms.key && oneIn(2) ? { ...terms, key: newKey() } : terms;
      return merchant.ask(node, purchase.sale.id, kind, again);
    },
  };
}
