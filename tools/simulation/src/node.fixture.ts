import { basketModule } from '@mortise/basket';
import { Catalog, catalogModule } from '@mortise/catalog';
import { Checkout, MoneyOwed, RefundDue, RefundFailed, checkoutModule } from '@mortise/checkout';
import { Database } from '@mortise/database';
import { connect } from '@mortise/database/connect';
import { Outbox, eventsModule, provideListener } from '@mortise/events';
import { Fulfilment, fulfilmentModule } from '@mortise/fulfilment';
import { Inventory, inventoryModule } from '@mortise/inventory';
import {
  AuditCheck,
  Clock,
  Logger,
  compose,
  defaultFor,
  defineModule,
  manyService,
  provide,
  wrap,
} from '@mortise/modules';
import { money, moneyModule } from '@mortise/money';
import { paymentInvoiceModule } from '@mortise/payment-invoice';
import { PaymentMethod } from '@mortise/payment-method';
import { paymentPaypalModule } from '@mortise/payment-paypal';
import { paymentStripeModule } from '@mortise/payment-stripe';
import * as sale from '@mortise/sale';

export const CRASH = 'the process was killed';

/**
 * One server's worth of services. `fuse` counts down at each SQL statement, and before and after each
 * call to a provider. Below zero they all throw, which leaves behind what a killed process would.
 * `hold`, if set, is awaited once: `before` the next call reaches a provider, or `after` it has.
 */
export async function startNode(given) {
  const { url, clock, logger, providers, heard, settings, shipping, extras } = given;
  const node = { fuse: Infinity };
  const step = (result) => {
    if (--node.fuse < 0) throw new Error(CRASH);
    return result;
  };
  const pass = async (moment, result) => {
    const { hold } = node;
    if (hold?.moment === moment) {
      node.hold = undefined;
      await hold.meanwhile();
    }
    return step(result);
  };
  const held = { before: () => pass('before'), after: (result) => pass('after', result) };
  const fragile = {
    // A start is never held, because other calls for its sale would wait for it in real time.
    start: { before: async () => step(), after: step },
    ...{ lookUp: held, capture: held, cancel: held, refund: held, readNotification: held },
  };
  const optionsFor = async ({ currency }) => [
    { id: 'standard', label: 'Standard', price: money(shipping[currency], currency) },
  ];

  const rig = defineModule({
    name: 'rig',
    wraps: [wrap(PaymentMethod, { order: 0, create: () => fragile })],
    provides: [
      provide(Database, {
        uses: { schemas: manyService('Schema') },
        create: ({ schemas }) => connect(url, schemas, { onStatement: step }),
        stop: (database) => database.close(),
      }),
      provide(PaymentMethod, { create: () => providers.instant.method }),
      ...provideListener({
        name: 'ear',
        events: [
          sale.SaleCompleted,
          sale.SaleCancelled,
          sale.SaleRefunded,
          RefundDue,
          RefundFailed,
        ],
        uses: {},
        create: () => async (event) => void heard.set(event.id, event),
      }),
    ],
  });

  const core = [
    moneyModule,
    eventsModule,
    catalogModule,
    inventoryModule,
    basketModule,
    sale.saleModule,
    checkoutModule,
    fulfilmentModule,
  ];
  const { services, stop } = await compose(
    [
      rig,
      ...core,
      paymentStripeModule,
      paymentPaypalModule,
      paymentInvoiceModule,
      ...extras.modules,
    ],
    {
      settings: {
        overrides: {
          stripe: { ...providers.stripe.settings, retries: 0 },
          paypal: providers.paypal.settings,
          ...settings,
        },
      },
      defaults: [
        defaultFor(Clock, clock, 'manual'),
        defaultFor(Logger, logger, 'recording'),
        defaultFor(
          sale.DiscountCalculator,
          { discountsFor: async () => node.discounts ?? [] },
          'adjustable',
        ),
        defaultFor(sale.BuyerDirectory, sale.guestsOnly, 'guests'),
        defaultFor(sale.TaxCalculator, sale.noTax, 'none'),
        defaultFor(sale.ShippingMethod, { optionsFor }, 'flat'),
        ...(extras.defaults ?? []),
      ],
    },
  ).start({
    ...{
      database: Database,
      catalog: Catalog,
      inventory: Inventory,
      outbox: Outbox,
      checks: AuditCheck,
    },
    ...{ shopping: sale.Shopping, sales: sale.Sales, checkout: Checkout },
    ...{ fulfilment: Fulfilment, moneyOwed: MoneyOwed },
    ...extras.wanted,
  });
  return Object.assign(node, services, { stop });
}
