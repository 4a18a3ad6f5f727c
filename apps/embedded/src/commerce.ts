import { BasketSettings, basketSchema, createBaskets } from '@mortise/basket';
import { CheckoutSettings, checkoutSchema, createCheckout, type Checkout } from '@mortise/checkout';
import { connect } from '@mortise/database/connect';
import { noEvents } from '@mortise/events';
import { createInventory, inventorySchema } from '@mortise/inventory';
import { systemClock as clock } from '@mortise/modules';
import type { PaymentMethod } from '@mortise/payment-method';
import * as sale from '@mortise/sale';
import { createTeaRepository } from './tea-repository.js';
import { teas } from './teas.js';

export interface Commerce {
  readonly offers: sale.Offers;
  readonly shopping: sale.Shopping;
  readonly checkout: Checkout;
}

const payOnDelivery: PaymentMethod = {
  id: 'on-delivery',
  label: 'Pay on delivery',
  start: ({ saleNumber }) => Promise.resolve({ status: 'due', reference: `TEA-${saleNumber}` }),
};

/** What `compose` does for the shop, done by hand: each factory gets what it needs as arguments. */
export async function openCommerce(url: string): Promise<Commerce> {
  const database = await connect(url, [
    inventorySchema,
    basketSchema,
    sale.saleSchema,
    checkoutSchema,
  ]);
  const products = createTeaRepository(teas);
  const baskets = createBaskets({ database, clock, settings: BasketSettings.defaults });
  // The callback comes before inventory, and the rest of sale after it.
  const ongoingSales = sale.createOngoingSalesCalculator({ database, baskets });
  const inventory = createInventory({ database, clock, ongoingSales, adjusters: [] });
  const selling = {
    database,
    clock,
    products,
    baskets,
    inventory,
    events: noEvents,
    money: { currency: 'GBP' },
    buyers: sale.guestsOnly,
    discounts: sale.noDiscount,
    tax: sale.noTax,
    shippingMethods: [sale.freeStandardDelivery],
  };
  const checkout = createCheckout({
    database,
    clock,
    logger: console,
    sales: sale.createSales(selling),
    paymentMethods: [payOnDelivery],
    settings: CheckoutSettings.defaults,
  });

  for (const { code, tinsAtOpening } of teas) {
    const isNew = (await inventory.movementsOf(code, 1)).length === 0;
    if (isNew) await inventory.count([{ variantId: code, onHand: tinsAtOpening }], 'opening stock');
  }
  return { offers: sale.createOffers(selling), shopping: sale.createShopping(selling), checkout };
}
