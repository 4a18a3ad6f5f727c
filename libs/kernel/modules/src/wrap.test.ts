import { expect, it } from 'vitest';
import {
  compose,
  defaultFor,
  defineModule,
  manyService,
  oneService,
  provide,
  wrap,
} from './index.js';

const Prices = oneService('Prices');
const Rate = oneService('Rate');

class PriceList {
  #cents = 100;
  currency = 'USD';
  async priceOf(quantity) {
    return this.#cents * quantity;
  }
  cheapest() {
    return this.#cents;
  }
}

const list = defineModule({
  name: 'list',
  provides: [provide(Prices, { create: () => new PriceList() })],
});
const wrapping = (name, order, interceptors, service = Prices) =>
  defineModule({ name, wraps: [wrap(service, { order, create: () => interceptors })] });
const pricesWith = async (...modules) =>
  (await compose([...modules, list]).start({ Prices })).services.Prices;

it('runs before, around and after, with the lowest order outermost', async () => {
  const calls = [];
  const tracing = (name, order) =>
    wrapping(name, order, {
      priceOf: {
        before: async () => void calls.push(`${name} before`),
        around: (next, quantity) => (calls.push(`${name} around`), next(quantity + 1)),
        after: (price, quantity) => (calls.push(`${name} after ${quantity}`), price + 1),
      },
    });
  const prices = await pricesWith(tracing('inner', 20), tracing('outer', 10));
  expect(await prices.priceOf(1)).toBe(302);
  expect(calls.join()).toBe(
    'outer before,outer around,inner before,inner around,inner after 2,outer after 1',
  );
});

it('lets before refuse a call, and around answer it', async () => {
  const priceOf = {
    before: async (quantity) =>
      void (quantity < 0 && (await Promise.reject(new Error('negative')))),
    around: async () => 0,
  };
  const prices = await pricesWith(wrapping('guard', 0, { priceOf }));
  await expect(prices.priceOf(-1)).rejects.toThrow('negative');
  expect(await prices.priceOf(5)).toBe(0);
});

it('keeps a synchronous method synchronous, and the rest as it was', async () => {
  const prices = await pricesWith(
    wrapping('double', 0, {
      cheapest: { after: (price) => price * 2 },
      absent: { after: () => 1 },
    }),
  );
  expect([prices.cheapest(), await prices.priceOf(3), prices.currency, prices.absent]).toEqual([
    200,
    300,
    'USD',
    undefined,
  ]);
});

it('wraps defaults, and each provider of a many service', async () => {
  const Methods = manyService('Methods');
  const defaults = ['a', 'b'].map((id) =>
    defaultFor(Methods, Object.freeze({ name: () => id }), id),
  );
  const loud = wrapping('loud', 0, { name: { after: (name) => name.toUpperCase() } }, Methods);
  const composition = compose([loud], { defaults });
  expect((await composition.start({ Methods })).services.Methods.map((one) => one.name())).toEqual([
    'A',
    'B',
  ]);
  expect(composition.report.services).toMatchObject([{ wrappedBy: ['loud'] }]);
});

it("meets a wrapper's own needs, or names it as the one in need", async () => {
  const create = ({ rate }) => ({ priceOf: { after: (price) => price * rate } });
  const exchange = defineModule({
    name: 'exchange',
    wraps: [wrap(Prices, { order: 0, uses: { rate: Rate }, create })],
  });
  const bank = defineModule({ name: 'bank', provides: [provide(Rate, { create: () => 3 })] });
  expect(await (await pricesWith(exchange, bank)).priceOf(1)).toBe(300);
  await expect(pricesWith(exchange)).rejects.toThrow('Module "exchange" needs Rate');
});
