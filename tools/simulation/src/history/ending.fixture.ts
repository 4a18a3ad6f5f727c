import { booksOf } from '../books.fixture.js';

const WEEK = 7 * 24 * 3600;

/** The providers recover, and most of their notifications are lost, so the reconciler has to do it alone. */
export async function settleDown({ world, post, model, merchant }) {
  const { stripe, paypal } = world.providers;
  const [node] = world.nodes;
  for (const provider of Object.values(world.providers)) provider.recover();
  await post.deliverWhatMustArrive(node);
  for (let round = 0; round < 3; round++) {
    await world.wait(3700);
    for (const provider of [stripe, paypal]) provider.clear('succeeds');
    await world.notify('instant');
  }
  await world.wait(3700, WEEK);
  await model.check();

  // Only the merchant can say that no money came for a payment that nobody can be asked about.
  const { items } = await node.sales.list({ limit: 1000 });
  for (const { sale, payment } of await node.checkout.withPayments(items)) {
    if (payment?.state !== 'unresolved') continue;
    await merchant.ask(node, sale.id, 'cancel');
    await model.check();
  }
}

/** The merchant pays all that is owed in one of the ways that there are, and ships all that is left. */
export async function clearUp({ world, dice, model, merchant }, purchases, story) {
  const [node] = world.nodes;
  for (const { sale, payment } of purchases) {
    for (const { id, state } of booksOf(world.providers, sale.id).refunds)
      if (state === 'requires_action') world.providers.stripe.changeRefund(id, 'succeeded');
    const note = async (told) => {
      story.push(`${sale.number} ${payment.method} at last: ${await told}`);
      await model.check();
    };
    if (sale.owed.amount > 0) {
      const way = payment.method === 'invoice' ? 'confirm' : dice.pick(['payOwed', 'cancelRest']);
      await note(
        way === 'confirm'
          ? merchant.settle([node], sale.id, way)
          : merchant.ask(node, sale.id, way),
      );
    }
    if (sale.state.status === 'completed') await note(merchant.ask(node, sale.id, 'ship'));
  }
  await world.wait(3700);
}
