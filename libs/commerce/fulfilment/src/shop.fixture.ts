import { basketModule } from '@mortise/basket';
import { Checkout, MoneyOwed, RefundDue, checkoutModule } from '@mortise/checkout';
import { Inventory, inventoryModule } from '@mortise/inventory';
import { standIn, startModule, testCard } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import * as pricing from '@mortise/pricing';
import { ProductRepository } from '@mortise/product';
import { LineFields, SaleRefunded, Sales, Shopping, saleModule } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import { Fulfilment, SaleShipped, fulfilmentModule } from './index.js';

export const mugs = (quantity) => [{ variantId: 'mug', quantity }];
const usd = (amount) => money(amount, 'USD');
const mug = {
  id: 'mug',
  price: usd(1000),
  specialPrices: [],
  optionValues: [],
  requiresShipping: true,
  product: { handle: 'mug', published: true },
};
const text = { name: 'text', label: 'Text', maxLength: 5, price: usd(200) };
const invoice = { id: 'invoice', start: async () => ({ status: 'due', reference: 'RF1' }) };

/** A shop that had 100 mugs, after a sale of 5 at 10.00 with 5.00 for the post. A mug with a text costs 12.00. */
export async function afterSale(url, paymentMethod = 'card', lines = mugs(5)) {
  // A notification is passed to the method as the notice that it means.
  const card = Object.assign(testCard(), { readNotification: async (notice) => notice });
  const shop = await startModule(fulfilmentModule, {
    url,
    beside: [inventoryModule, basketModule, saleModule, checkoutModule],
    record: [SaleShipped, SaleRefunded, RefundDue],
    standIns: [
      standIn(ProductRepository, { findVariants: async () => new Map([['mug', mug]]) }),
      standIn(LineFields, { fieldsOf: async () => new Map([['mug', [text]]]) }),
      standIn(pricing.BuyerDirectory, pricing.guestsOnly),
      standIn(pricing.DiscountCalculator, pricing.noDiscount),
      standIn(pricing.TaxCalculator, pricing.noTax),
      standIn(pricing.ShippingMethod, {
        optionsFor: async () => [{ id: 'post', price: usd(500) }],
      }),
      ...[card, invoice].map((method) => standIn(PaymentMethod, method)),
    ],
    wanted: {
      ...{ inventory: Inventory, shopping: Shopping, sales: Sales },
      ...{ checkout: Checkout, moneyOwed: MoneyOwed, fulfilment: Fulfilment },
      holders: PersonalData,
    },
  });
  const { inventory, shopping, checkout, fulfilment } = shop;
  await inventory.count([{ variantId: 'mug', onHand: 100 }], 'test');
  const { id: basketId } = await shopping.openBasket(lines);
  const { id: saleId } = (
    await checkout.submit({ ...buyer, basketId, paymentMethod, returnUrls: () => ({}) })
  ).sale;
  return {
    ...{ ...shop, card, saleId },
    ship: (order) => fulfilment.ship({ saleId, ...order }),
    async dispute(status, amount) {
      const { reference } = (await checkout.get(saleId)).payment;
      await checkout.notify('card', {
        ...{ kind: 'news', attemptId: reference },
        outcome: { status: 'paid', reference, amount: usd(5500) },
        dispute: { reference: 'case', status, amount: usd(amount) },
      });
    },
    takeBack: (count, order) =>
      fulfilment.receiveReturn({
        saleId,
        lines: mugs(count),
        restock: true,
        refund: true,
        ...order,
      }),
    /** What the card has paid back, what is available, and what the audit finds. */
    outcome: async () => [
      [...card.refunds.values()],
      (await inventory.availabilityOf(['mug'])).get('mug').available,
      ...(await shop.discrepancies()),
    ],
  };
}
