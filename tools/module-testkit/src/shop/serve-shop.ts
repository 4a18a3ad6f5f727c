import { manyService, type Met, type Module, type Needs } from '@mortise/modules';
import { serveModule, type Served } from '../serve-module.js';
import { standIn, type Surroundings } from '../start-module.js';
import { testCard, testInvoice, type TestCard } from './payment-methods.js';
import { testPricing } from './pricing.js';
import { tradeNeeds, tradeWith, type Trade } from './trade.js';

const PaymentMethod = manyService<object>('PaymentMethod');

/** Serves a module beside the commerce modules that the test names, with stand-ins for pricing and for payment. */
export async function serveShop<N extends Needs>(
  module: Module,
  { defaults = [], standIns = [], wanted, ...surroundings }: Surroundings<N>,
): Promise<Served & Trade & { readonly card: TestCard } & Met<N>> {
  const card = testCard();
  const served = await serveModule(module, {
    ...surroundings,
    defaults: [...testPricing, ...defaults],
    standIns: [standIn(PaymentMethod, card), standIn(PaymentMethod, testInvoice), ...standIns],
    wanted: { ...wanted, ...tradeNeeds },
  });
  // As in `startModule`: the spread has lost the types of `wanted`.
  return { ...(served as typeof served & Met<N>), ...tradeWith(served), card };
}
