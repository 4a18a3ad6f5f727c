import {
  MortiseError,
  dayOf,
  faultInDays,
  includesDay,
  oneService,
  type Clock,
  type Days,
  type Service,
} from '@mortise/modules';
import { toDecimal } from '@mortise/money';
import type { PricedLine, Sale, Sales } from '@mortise/sale';
import { csvText, type Cell } from './csv-text.js';

/** Writes sales out as CSV, a piece at a time. */
export interface SalesExport {
  /** A row for each line, newest sale first. A sale's own amounts are on its first row only, so that columns can be summed. */
  sales(days: Days, write: (text: string) => Promise<void>): Promise<void>;
}

/** The service through which an app exports sales. */
export const SalesExport: Service<SalesExport, 'one'> = oneService('SalesExport');

const everyRow: Record<string, (sale: Sale, day: string) => Cell> = {
  Number: (sale) => sale.number,
  Day: (_, day) => day,
  Status: (sale) => sale.state.status,
  'Payment Status': (sale) => sale.paymentStatus,
  'Delivery Status': (sale) => sale.deliveryStatus,
  Currency: (sale) => sale.currency,
};

const lineCells: Record<string, (line: PricedLine) => Cell> = {
  SKU: (line) => line.sku,
  Product: (line) => line.name,
  Variant: (line) => line.variantName,
  Quantity: (line) => line.quantity,
  'Unit Price': (line) => toDecimal(line.unitPrice),
  'Line Discount': (line) => toDecimal(line.discount),
  'Line Tax': (line) => toDecimal(line.tax),
};

const firstRow: Record<string, (sale: Sale) => Cell> = {
  Subtotal: ({ totals }) => toDecimal(totals.subtotal),
  Discount: ({ totals }) => toDecimal(totals.discount),
  Shipping: ({ totals }) => toDecimal(totals.shipping),
  Tax: ({ totals }) => toDecimal(totals.tax),
  Total: ({ totals }) => toDecimal(totals.total),
  Paid: (sale) => toDecimal(sale.paid),
  Refunded: (sale) => toDecimal(sale.refunded),
  Credited: (sale) => toDecimal(sale.credited),
  'Tax Included': (sale) => sale.taxIncluded,
  Discounts: (sale) => sale.discounts.map(({ label }) => label).join(', '),
  'Shipping Method': (sale) => sale.shipping?.label,
  'Placed At': (sale) => sale.placedAt.toISOString(),
  Email: (sale) => sale.email,
  Name: ({ shippingAddress }) => shippingAddress.name,
  'Address 1': ({ shippingAddress }) => shippingAddress.line1,
  'Address 2': ({ shippingAddress }) => shippingAddress.line2,
  City: ({ shippingAddress }) => shippingAddress.city,
  Region: ({ shippingAddress }) => shippingAddress.region,
  'Postal Code': ({ shippingAddress }) => shippingAddress.postalCode,
  Country: ({ shippingAddress }) => shippingAddress.country,
  'Dispatch Holds': (sale) => sale.dispatchHolds?.join(', '),
};

/** Makes the exporter. */
export function createSalesExport({
  clock,
  sales,
}: {
  readonly clock: Clock;
  readonly sales: Sales;
}): SalesExport {
  function rowsOf(sale: Sale, days: Days): Cell[][] {
    const day = dayOf(clock, sale.placedAt);
    return (includesDay(days, day) ? sale.lines : []).map((line, index) => [
      ...Object.values(everyRow).map((cell) => cell(sale, day)),
      ...Object.values(lineCells).map((cell) => cell(line)),
      ...Object.values(firstRow).map((cell) => (index === 0 ? cell(sale) : '')),
    ]);
  }

  return {
    async sales(days, write) {
      const fault = faultInDays(days);
      if (fault !== undefined) throw new MortiseError('invalid', 'invalid-request', fault);
      await write(
        csvText([[everyRow, lineCells, firstRow].flatMap((cells) => Object.keys(cells))]),
      );
      for await (const chunk of sales.allSales())
        await write(csvText(chunk.flatMap((sale) => rowsOf(sale, days))));
    },
  };
}
