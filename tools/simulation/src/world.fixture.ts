import { startFakePaypal, startFakeStripe } from '@mortise/fake-providers';
import { money } from '@mortise/money';
import { buyer, closeAfter, manualClock, recordingLogger } from '@mortise/testing';
import { onTestFinished } from 'vitest';
import { booksOf } from './books.fixture.js';
import { instantProvider } from './instant.fixture.js';
import { startNode } from './node.fixture.js';

/** Two nodes on one database, three providers, and one product for each entry of `stock`. `extras` are more modules, and their services. */
export async function openWorld(url, options = {}) {
  const { stock = { mug: 5 }, price = 2500, prices = {}, settings } = options;
  const shipping = { USD: options.shipping ?? 0, JPY: options.shippingInYen };
  const { extras = { modules: [], wanted: {} } } = options;
  const [clock, logger, heard] = [manualClock(), recordingLogger(), new Map()];
  const providers = {
    stripe: closeAfter(await startFakeStripe(clock)),
    paypal: closeAfter(await startFakePaypal(clock)),
    instant: instantProvider(),
  };
  const start = () =>
    startNode({ url, clock, logger, providers, heard, settings, shipping, extras });
  const nodes = [await start(), await start()];
  onTestFinished(() => Promise.all(nodes.map((node) => node.stop())));

  const priced = (handle, amount) => ({
    handle,
    name: handle,
    variants: [{ optionValues: [], price: money(amount, 'USD') }],
  });
  const saved = await nodes[0].catalog.save(
    Object.keys(stock).map((handle) => priced(handle, prices[handle] ?? price)),
  );
  const ids = saved.map(({ id }) => id);
  await nodes[0].inventory.count(
    Object.values(stock).map((onHand, index) => ({ variantId: ids[index], onHand })),
    'opening',
  );

  const world = {
    ...{ clock, logger, providers, nodes, ids },
    reprice: (handle, amount) => nodes[0].catalog.save([priced(handle, amount)]),
    /** A node that is not about to crash, through which to look at the shop. */
    witness: () => nodes.find(({ fuse }) => fuse === Infinity),
    stock: async () => [...(await world.witness().inventory.availabilityOf(ids)).values()],
    basket: async (quantity = 1) =>
      (await nodes[0].shopping.openBasket([{ variantId: ids[0], quantity }])).id,
    sale: async (id) => (await world.witness().checkout.get(id)).sale,

    submit(basketId, paymentMethod, node = nodes[0], more = {}) {
      const returnUrls = (id) => ({
        returnUrl: `https://shop.example/${id}`,
        cancelUrl: 'https://shop.example/',
      });
      return node.checkout.submit({ ...buyer, basketId, paymentMethod, returnUrls, ...more });
    },

    /** Delivers a provider's notifications, and those that they lead to. */
    async notify(method) {
      for (let events; (events = providers[method].takeEvents()).length > 0;) {
        for (const event of events)
          await nodes[0].checkout.notify(method, providers[method].signed(event));
      }
    },

    /** Lets time pass, with the reconciler running. */
    async wait(...stretches) {
      for (const seconds of stretches) {
        clock.advance(seconds);
        await nodes[0].checkout.reconcile();
      }
    },

    /** Replaces a node whose fuse has blown. Returns whether it had. */
    async restart(index) {
      const hasCrashed = nodes[index].fuse < 0;
      nodes[index].fuse = Infinity;
      if (!hasCrashed) return false;
      await nodes[index].stop();
      clock.advance(30);
      nodes[index] = await start();
      return true;
    },

    books(saleId) {
      const { opened, charged, refunds } = booksOf(providers, saleId);
      const standing = refunds.filter(({ state }) => state !== 'failed');
      return { opened, charged, refunds: standing.map(({ amount }) => amount) };
    },

    async events(name) {
      await nodes[0].outbox.dispatch().then(nodes[0].outbox.idle);
      return [...heard.values()]
        .filter((event) => event.name === name)
        .map(({ payload }) => payload);
    },

    audit() {
      const { database, checks } = nodes[0];
      return database.snapshot(async () => {
        const found = [];
        for (const check of checks)
          for await (const discrepancy of check.discrepancies()) found.push(discrepancy);
        return found;
      });
    },
  };
  return world;
}
