import { ApiKeys } from '@mortise/access';
import { Outbox } from '@mortise/events';
import { ok, testCard } from '@mortise/module-testkit';
import { AuditCheck, Clock, Logger, defineModule, provide } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { apiAt, buyer, manualClock, recordingLogger, scratchFolder } from '@mortise/testing';
import { WebServer } from '@mortise/web-kit';
import { onTestFinished } from 'vitest';
import { createShop } from './index.js';

/** The whole shop in this process, on a clock that the test moves, with a card that pays at once. */
export async function runningShop(url, { settings, without, modules = [], wanted } = {}) {
  const [clock, logger, folder] = [manualClock(), recordingLogger(), scratchFolder()];
  const card = testCard();
  const rig = defineModule({
    name: 'rig',
    provides: [
      provide(Clock, { create: () => clock }),
      provide(Logger, { priority: 1, create: () => logger }),
      provide(PaymentMethod, { create: () => card }),
    ],
  });
  const shop = await createShop({
    without,
    modules: [rig, ...modules],
    settings: {
      database: { url },
      mail: { folder },
      ...settings,
      web: { port: 0, rateLimit: false, ...settings?.web },
    },
  });
  const { services, stop } = await shop.start({
    server: WebServer,
    keys: ApiKeys,
    outbox: Outbox,
    checks: AuditCheck,
    ...wanted,
  });
  onTestFinished(stop);
  const address = await services.server.listen();
  const key = await services.keys.create('admin');
  const [api, admin] = [apiAt(address), apiAt(address, { authorization: `Bearer ${key}` })];

  return {
    ...{ ...services, stop, clock, logger, card, folder, address, key, api, admin },
    as: ({ token }) => apiAt(address, { authorization: `Bearer ${token}` }),

    /** Makes a product with 100 in stock, and returns a function from a quantity to a line of it. */
    async product(handle, price, variant, more) {
      const {
        variants: [{ id }],
      } = await ok(
        admin.put(`/api/admin/products/${handle}`, {
          name: handle,
          variants: [{ price, ...variant }],
          ...more,
        }),
      );
      await ok(admin.put(`/api/admin/stock/${id}`, { onHand: 100 }));
      return Object.assign((quantity = 1) => ({ variantId: id, quantity }), {
        stock: () => ok(admin.get(`/api/admin/stock/${id}`)),
      });
    },

    async basket(lines, code, client = api) {
      const opened = await ok(client.post('/api/baskets', { lines }));
      return code ? ok(client.put(`/api/baskets/${opened.id}/coupon`, { code })) : opened;
    },

    pay: ({ id }, more) =>
      api.post(`/api/baskets/${id}/checkout`, { ...buyer, paymentMethod: 'card', ...more }),

    async discrepancies() {
      const found = [];
      for (const check of services.checks)
        for await (const one of check.discrepancies()) found.push(one);
      return found;
    },
  };
}
