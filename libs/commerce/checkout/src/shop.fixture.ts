import { basketModule } from '@mortise/basket';
import { Catalog, catalogModule } from '@mortise/catalog';
import { Inventory, inventoryModule } from '@mortise/inventory';
import { standIn, startModule } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import * as pricing from '@mortise/pricing';
import { SaleRefunded, Sales, Shopping, saleModule } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import { vi } from 'vitest';
import {
  Checkout,
  Disputes,
  MoneyOwed,
  PaymentChoices,
  RefundDue,
  RefundFailed,
  checkoutModule,
} from './index.js';
import { DisputeLost, DisputeOpened, DisputeWon } from './index.js';

export const paid = ({ amount }) => ({ status: 'paid', reference: 'ref', amount });
export const due = () => ({
  status: 'due',
  reference: 'RF1',
  dueAt: new Date('2030-02-01'),
  instructions: 'Pay.',
});
export const redirect = () => ({
  status: 'redirect',
  reference: 'ref',
  url: 'https://pay.example/1',
});
export const refunded = ({ refundId }) => ({ status: 'succeeded', reference: `re ${refundId}` });
export const refused = () => ({ status: 'failed', reason: 'No funds.' });
export const down = () => Promise.reject(new Error('socket hang up'));

/** A method whose calls are recorded. A notification is passed to it as the notice that it means. */
export function method(id, start, others = {}) {
  const spies = Object.entries({ start, readNotification: (notice) => notice, ...others }).map(
    ([name, answer]) => [name, vi.fn(async (...given) => answer(...given))],
  );
  return { id, label: id.toUpperCase(), ...Object.fromEntries(spies) };
}

const neighbours = [catalogModule, inventoryModule, basketModule, saleModule];

export function startCheckout(
  url,
  methods,
  { checkout = {}, callbacks = {}, standIns = [], record = [] } = {},
) {
  const byGroup = { buyerOf: async (id) => ({ customerId: id, groups: [id] }) };
  return startModule(checkoutModule, {
    url,
    beside: neighbours,
    settings: { checkout },
    record: [
      SaleRefunded,
      RefundFailed,
      RefundDue,
      DisputeOpened,
      DisputeWon,
      DisputeLost,
      ...record,
    ],
    standIns: [
      standIn(pricing.BuyerDirectory, byGroup),
      standIn(pricing.DiscountCalculator, callbacks.discounts ?? pricing.noDiscount),
      standIn(pricing.TaxCalculator, callbacks.tax ?? pricing.noTax),
      standIn(pricing.ShippingMethod, callbacks.shipping ?? pricing.freeStandardDelivery),
      ...methods.map((one) => standIn(PaymentMethod, one)),
      ...standIns,
    ],
    wanted: {
      ...{ catalog: Catalog, inventory: Inventory, shopping: Shopping, sales: Sales },
      ...{ checkout: Checkout, moneyOwed: MoneyOwed, disputes: Disputes, holders: PersonalData },
      choices: PaymentChoices,
    },
  });
}

/** A shop with 5 mugs in stock, and a basket that has some of them. */
export async function openShop(url, methods, { price = 2000, quantity = 2, ...more } = {}) {
  const shop = await startCheckout(url, methods, more);
  const { catalog, inventory, shopping, checkout } = shop;
  const variants = [{ optionValues: [], price: money(price, 'USD') }];
  const [{ id: variantId }] = await catalog.save([{ handle: 'mug', name: 'Mug', variants }]);
  await inventory.count([{ variantId, onHand: 5 }], 'test');
  const { id: basketId } = await shopping.openBasket([{ variantId, quantity }]);
  const returnUrls = (id) => ({
    returnUrl: `https://shop.example/${id}`,
    cancelUrl: 'https://shop.example/',
  });

  return {
    ...{ ...shop, variantId, basketId },
    mugs: (count) => [{ variantId, quantity: count }],
    submit: (paymentMethod, given) =>
      checkout.submit({ ...buyer, basketId, paymentMethod, returnUrls, ...given }),
    stock: async () => (await inventory.availabilityOf([variantId])).get(variantId),
    basket: () => shopping.getBasket(basketId),
    announced: async () =>
      (await shop.events()).map(({ name, payload }) => `${name} ${payload.amount}`),
  };
}

/** The same shop after a sale of 3 mugs at 20.00, paid by card unless another `start` is given. */
export async function afterSale(url, { start = paid, calls = { refund: refunded }, ...more } = {}) {
  const card = method('card', start, calls);
  const shop = await openShop(url, [card], { quantity: 3, ...more });
  const { id } = (await shop.submit('card')).sale;
  const [[request]] = card.start.mock.calls;
  return {
    ...{ ...shop, card, id },
    sale: () => shop.sales.get(id),
    refund: (order) => shop.checkout.refund({ saleId: id, ...order }),
    ship: (count) => shop.sales.ship(id, shop.mugs(count)),
    dispute: (status, amount = 6000, more = {}) =>
      shop.checkout.notify('card', {
        ...{ kind: 'news', attemptId: request.attemptId, outcome: paid(request) },
        dispute: { reference: 'case', status, amount: money(amount, 'USD'), ...more },
      }),
    /** The provider says that the sale is paid, and perhaps how a refund stands. */
    notify: (refund) =>
      shop.checkout.notify('card', {
        kind: 'news',
        attemptId: request.attemptId,
        outcome: paid(request),
        refund,
      }),
  };
}
