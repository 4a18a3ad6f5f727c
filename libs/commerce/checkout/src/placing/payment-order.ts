import { money, type Money } from '@mortise/money';
import type { PaymentOrder } from '@mortise/payment-method';
import type { Priced } from '@mortise/pricing';
import type { Sale } from '@mortise/sale';

interface Asker {
  readonly customerId?: string | null | undefined;
  readonly locale?: string | undefined;
}

/** What a method is told of a sale. The sale's own buyer is not used, because anyone who has a basket's id can check it out. */
export function orderOfSale(sale: Sale, asker: Asker): PaymentOrder {
  const { shippingAddress, billingAddress = shippingAddress } = sale;
  const order = orderOf(
    sale,
    { customerId: asker.customerId, locale: sale.locale ?? asker.locale },
    sale.paid,
  );
  return { ...order, country: shippingAddress.country, shippingAddress, billingAddress };
}

/** The same for a basket, which has no addresses yet. */
export function orderOf(
  { lines, fees = [], totals, taxIncluded, currency, market }: Priced,
  { customerId, locale: given }: Asker,
  partPayments: Money = money(0, currency),
): PaymentOrder {
  const locale = canonical(given);
  return {
    lines: lines.map(
      ({ name, variantName, sku, quantity, unitPrice, discount, tax, requiresShipping }) => ({
        name: variantName === '' ? name : `${name} (${variantName})`,
        ...{ sku, quantity, unitPrice, discount, tax, requiresShipping },
      }),
    ),
    shipping: totals.shipping,
    fees: fees.map(({ label, amount }) => ({ label, amount })),
    tax: totals.tax,
    taxIncluded,
    partPayments,
    customerId: customerId ?? null,
    ...(locale && { locale }),
    ...(market && { market }),
  };
}

/** A language often comes from a browser's header, and a bad one is no reason to lose a sale. */
function canonical(locale: string | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(locale)[0];
  } catch {
    return undefined;
  }
}
