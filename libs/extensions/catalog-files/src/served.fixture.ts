import { Catalog, catalogModule } from '@mortise/catalog';
import { OngoingSalesCalculator, inventoryModule, noOngoingSales } from '@mortise/inventory';
import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { Sales } from '@mortise/sale';
import * as web from '@mortise/web-kit';
import { catalogFilesModule } from './index.js';

const usd = (amount) => money(amount, 'USD');
const line = (sku, quantity, price) => ({
  ...{ sku, quantity, name: 'Mug', variantName: 'Blue' },
  ...{ unitPrice: usd(price), discount: usd(100), tax: usd(50) },
});

/** As much of a completed sale of two lines as an export reads. */
export const saleOn = (number, placedAt) => ({
  ...{ number, placedAt: new Date(placedAt), currency: 'USD', email: 'ann@example.com' },
  ...{ state: { status: 'completed' }, paymentStatus: 'paid', deliveryStatus: 'unshipped' },
  lines: [line('M-1', 2, 1000), line('M-2', 1, 500)],
  totals: {
    ...{ subtotal: usd(2500), discount: usd(200), shipping: usd(400) },
    ...{ tax: usd(100), total: usd(2800) },
  },
  ...{ paid: usd(2700), refunded: usd(300), credited: usd(600), taxIncluded: false },
  discounts: [{ label: 'Spring' }, { label: 'Loyal' }],
  shipping: { label: 'Post' },
  dispatchHolds: ['dispute'],
  shippingAddress: {
    ...{ name: '=Ann', line1: '1 High St', line2: 'Flat 2', city: 'Albany' },
    ...{ region: 'NY', postalCode: '12207', country: 'US' },
  },
});

/** The module on loopback, with a real catalogue and real stock, and with these chunks of sales. */
export async function serveFiles({ url, sales = [], standIns = [] } = {}) {
  const served = await serveModule(catalogFilesModule, {
    url,
    beside: [catalogModule, inventoryModule, web.webKitModule, standInHosts(web)],
    standIns: [
      ...web.providePermissions({
        'products.view': '',
        'products.edit': '',
        'stock.edit': '',
        'sales.view': '',
      }),
      standIn(OngoingSalesCalculator, noOngoingSales),
      standIn(Sales, { allSales: () => sales }),
      ...standIns,
    ],
    wanted: { catalog: Catalog },
  });
  const staffWith = (...permissions) => visitorAt(served.address, asStaff(...permissions));
  const prices = async () =>
    (await served.catalog.listProducts({ limit: 200 })).items
      .map(({ name, variants }) => `${name} ${variants[0].price.amount}`)
      .sort();
  return { ...served, staffWith, admin: staffWith(), prices };
}
