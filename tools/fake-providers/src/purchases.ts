import fc from 'fast-check';

interface Money {
  readonly amount: number;
  readonly currency: string;
}

interface Figures {
  readonly currency?: string;
  readonly lines?: readonly { quantity?: number; price?: number; off?: number }[];
  readonly shipping?: number;
  readonly fees?: readonly number[];
  readonly tax?: number;
  readonly parts?: number;
  readonly taxIncluded?: boolean;
}

interface Purchase {
  readonly amount: Money;
  readonly order: object;
}

/** The `amount` and `order` of a request, from figures in minor units. A line is three mugs at 1000, unless it says otherwise. */
export function purchase({
  currency = 'USD',
  lines = [{}],
  shipping = 0,
  fees = [],
  tax = 0,
  parts = 0,
  taxIncluded = false,
  ...more
}: Figures = {}): Purchase {
  const of = (amount: number): Money => ({ amount, currency });
  const full = lines.map((line) => ({
    name: 'Mug',
    sku: null,
    quantity: 3,
    price: 1000,
    off: 0,
    requiresShipping: true,
    ...line,
  }));
  const charges = [
    ...full.map(({ quantity, price, off }) => quantity * price - off),
    shipping,
    ...fees,
    taxIncluded ? 0 : tax,
  ];
  return {
    amount: of(charges.reduce((all, one) => all + one, -parts)),
    order: {
      lines: full.map(({ price, off, ...line }) => ({
        ...line,
        unitPrice: of(price),
        discount: of(off),
        tax: of(0),
      })),
      fees: fees.map((fee) => ({ label: 'Handling', amount: of(fee) })),
      ...{
        shipping: of(shipping),
        tax: of(tax),
        taxIncluded,
        partPayments: of(parts),
        customerId: null,
      },
      ...more,
    },
  };
}

const figure = fc.oneof(fc.constant(0), fc.nat(5000));
const anyLine = fc
  .record({
    name: fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.nat(200).map((times) => `a${'🫖'.repeat(times)}`),
    ),
    sku: fc.option(fc.string({ maxLength: 200, size: 'max' })),
    quantity: fc.integer({ min: 1, max: 12 }),
    price: figure,
    percent: fc.constantFrom(0, 0, 7, 33, 100),
  })
  .map(({ percent, ...line }) => ({
    ...line,
    off: Math.floor((line.quantity * line.price * percent) / 100),
  }));

/** Any purchase. Shipping makes what is left to pay a whole number of the currency's steps, and at least 500. */
export function anyPurchase(stepsByCurrency: Record<string, number>): fc.Arbitrary<Purchase> {
  return fc
    .record({
      currency: fc.constantFrom(...Object.keys(stepsByCurrency)),
      lines: fc.oneof(
        fc.array(anyLine, { minLength: 1, maxLength: 5 }),
        fc.array(anyLine, { minLength: 85, maxLength: 110, size: 'max' }),
      ),
      ...{ shipping: figure, tax: figure, taxIncluded: fc.boolean() },
      fees: fc.array(figure, { maxLength: 12, size: 'max' }),
      percentPaid: fc.constantFrom(0, 0, 13, 60, 100),
    })
    .map(({ percentPaid, ...terms }) => {
      const [total, step] = [purchase(terms).amount.amount, stepsByCurrency[terms.currency] ?? 1];
      const parts = Math.floor((total * percentPaid) / 100);
      const left = Math.ceil(Math.max(500, (total - parts) / step)) * step;
      return purchase({ ...terms, parts, shipping: terms.shipping + left - (total - parts) });
    });
}
