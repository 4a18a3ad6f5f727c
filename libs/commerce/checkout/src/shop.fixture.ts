import { basketModule } from '@mortise/basket';
import { Catalog, catalogModule } from '@mortise/catalog';
import { databaseModule } from '@mortise/database/connect';
import { Events, noEvents } from '@mortise/events';
import { Inventory, inventoryModule } from '@mortise/inventory';
import { Clock, Logger, compose, defaultFor } from '@mortise/modules';
import { money, moneyModule } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import * as sale from '@mortise/sale';
import { buyer, manualClock, recordingLogger } from '@mortise/testing';
import { onTestFinished, vi } from 'vitest';
import { Checkout, checkoutModule } from './index.js';

export const paid = ({ amount }) => ({ status: 'paid', reference: 'ref', amount });
export const redirect = () => ({
  status: 'redirect',
  reference: 'ref',
  url: 'https://pay.example/1',
});

/** A method whose calls are recorded. */
export function method(id, start, others = {}) {
  const spies = Object.entries({ start, ...others }).map(([name, answer]) => [
    name,
    vi.fn(async (...given) => answer(...given)),
  ]);
  return { id, label: id.toUpperCase(), ...Object.fromEntries(spies) };
}

/** A shop with 5 mugs in stock, and a basket that has 2 of them. */
export async function openShop(url, methods, { price = 2000, checkout: settings = {} } = {}) {
  const [clock, logger] = [manualClock(), recordingLogger()];
  const { services, stop } = await compose(
    [
      moneyModule,
      databaseModule,
      catalogModule,
      inventoryModule,
      basketModule,
      sale.saleModule,
      checkoutModule,
    ],
    {
      settings: { overrides: { database: { url }, checkout: settings } },
      defaults: [
        defaultFor(Clock, clock, 'manual'),
        defaultFor(Events, noEvents, 'none'),
        defaultFor(Logger, logger, 'recording'),
        defaultFor(sale.DiscountCalculator, sale.noDiscount, 'none'),
        defaultFor(
          sale.BuyerDirectory,
          { buyerOf: async (id) => ({ customerId: id, groups: [id] }) },
          'by group',
        ),
        defaultFor(sale.TaxCalculator, sale.noTax, 'none'),
        defaultFor(sale.ShippingMethod, sale.freeStandardDelivery, 'free'),
        ...methods.map((one) => defaultFor(PaymentMethod, one, one.id)),
      ],
    },
  ).start({
    catalog: Catalog,
    inventory: Inventory,
    shopping: sale.Shopping,
    sales: sale.Sales,
    checkout: Checkout,
  });
  onTestFinished(stop);

  const { catalog, inventory, shopping, checkout } = services;
  const variants = [{ optionValues: [], price: money(price, 'USD') }];
  const [{ id: variantId }] = await catalog.save([{ handle: 'mug', name: 'Mug', variants }]);
  await inventory.count([{ variantId, onHand: 5 }], 'test');
  const { id: basketId } = await shopping.openBasket([{ variantId, quantity: 2 }]);
  const returnUrls = (id) => ({
    returnUrl: `https://shop.example/${id}`,
    cancelUrl: 'https://shop.example/',
  });

  return {
    ...{ ...services, clock, logger, variantId, basketId },
    submit: (paymentMethod, more) =>
      checkout.submit({ ...buyer, basketId, paymentMethod, returnUrls, ...more }),
    stock: async () => (await inventory.availabilityOf([variantId])).get(variantId),
    basket: () => shopping.getBasket(basketId),
  };
}
