import type { Purchase } from '@mortise/checkout';
import { money, sum, toDecimal } from '@mortise/money';
import type { PricedLine, Sale } from '@mortise/sale';
import type { Cell } from './csv-text.js';

/** As much of a purchase as the export reads. */
type Sold = Pick<Purchase, 'sale' | 'payment' | 'partPayments'>;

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

const lineDetails: Record<string, (line: PricedLine) => Cell> = {
  'Line Fields': (line) => fieldsCell(line.fields),
  'Line Parts': (line) =>
    line.parts?.map(({ quantity, name, sku }) => `${quantity} x ${sku ?? name}`).join(', '),
};

const firstRowDetails: Record<string, (sold: Sold) => Cell> = {
  Fields: ({ sale }) => fieldsCell(sale.fields),
  'Billing Name': ({ sale }) => sale.billingAddress?.name,
  'Billing Address 1': ({ sale }) => sale.billingAddress?.line1,
  'Billing Address 2': ({ sale }) => sale.billingAddress?.line2,
  'Billing City': ({ sale }) => sale.billingAddress?.city,
  'Billing Region': ({ sale }) => sale.billingAddress?.region,
  'Billing Postal Code': ({ sale }) => sale.billingAddress?.postalCode,
  'Billing Country': ({ sale }) => sale.billingAddress?.country,
  Fees: ({ sale }) => toDecimal(sale.totals.fees ?? money(0, sale.currency)),
  'Fee Names': ({ sale }) => sale.fees?.map(({ label }) => label).join(', '),
  'Payment Method': ({ payment }) => payment?.method,
  'Payment Input': ({ payment }) =>
    fieldsCell(
      payment?.input && Object.fromEntries(payment.input.map(({ name, value }) => [name, value])),
    ),
  'Part Payments': ({ partPayments }) =>
    partPayments?.map(({ label, amount }) => `${label}: ${toDecimal(amount)}`).join(', '),
  'Parts Paid': (sold) => partsTotal(sold, 'amount'),
  'Parts Returned': (sold) => partsTotal(sold, 'returned'),
  'Parts Sent By Hand': (sold) => partsTotal(sold, 'sentByHand'),
};

/** JSON keeps a shopper's text on one line, and lets no value pass for another field. */
function fieldsCell(fields: Sale['fields']): Cell {
  return fields && JSON.stringify(fields);
}

function partsTotal(
  { sale, partPayments = [] }: Sold,
  of: 'amount' | 'returned' | 'sentByHand',
): Cell {
  return toDecimal(
    sum(
      partPayments.flatMap((part) => part[of] ?? []),
      sale.currency,
    ),
  );
}

/** A new column goes last, because spreadsheets refer to the others by their place. */
export const salesHeader: readonly string[] = [
  everyRow,
  lineCells,
  firstRow,
  lineDetails,
  firstRowDetails,
].flatMap((cells) => Object.keys(cells));

export function salesRows(sold: Sold, day: string): Cell[][] {
  const { sale } = sold;
  return sale.lines.map((line, index) => [
    ...Object.values(everyRow).map((cell) => cell(sale, day)),
    ...Object.values(lineCells).map((cell) => cell(line)),
    ...Object.values(firstRow).map((cell) => (index === 0 ? cell(sale) : '')),
    ...Object.values(lineDetails).map((cell) => cell(line)),
    ...Object.values(firstRowDetails).map((cell) => (index === 0 ? cell(sold) : '')),
  ]);
}
