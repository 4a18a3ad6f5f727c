import { money, type Money } from '@mortise/money';
import type { OrderLine, PaymentOrder } from '@mortise/payment-method';
import { toPaypal, type PaypalAmount } from './amounts.js';
import { fitted } from './text.js';

/** PayPal states no limit. This keeps the request small and its page readable. */
const MOST_ITEMS = 100;
const LONGEST_TEXT = 127;

type Item = Pick<OrderLine, 'name' | 'sku' | 'quantity' | 'unitPrice'>;

export interface Itemised {
  readonly items: readonly object[];
  readonly breakdown: Readonly<Record<string, PaypalAmount | undefined>>;
}

/**
 * The lines at their full prices, with all that comes off as one discount, so nothing is divided.
 * It is `undefined` if they do not add up to the amount, or a figure is a fraction that PayPal refuses.
 */
export function itemise(order: PaymentOrder, amount: Money): Itemised | undefined {
  const of = (units: number): PaypalAmount | undefined => toPaypal(money(units, amount.currency));
  const charges = {
    item_total: worthOf(order.lines),
    shipping: order.shipping.amount,
    handling: total(order.fees.map((fee) => fee.amount.amount)),
    // PayPal adds this to the rest, so it must not hear of tax that the prices contain.
    tax_total: order.taxIncluded ? 0 : order.tax.amount,
  };
  const discount =
    total(order.lines.map((line) => line.discount.amount)) + order.partPayments.amount;
  if (total(Object.values(charges)) - discount !== amount.amount) return undefined;

  const figures = Object.entries({ ...charges, discount })
    .filter(([name, units]) => units > 0 || name === 'item_total')
    .map(([name, units]) => [name, of(units)] as const);
  const items = fewEnough(order.lines, amount.currency).map(
    ({ name, sku, quantity, unitPrice }) => ({
      name: fitted(name, LONGEST_TEXT) || '…',
      sku: fitted(sku ?? '', LONGEST_TEXT) || undefined,
      quantity: String(quantity),
      unit_amount: of(unitPrice.amount),
    }),
  );
  const isExact = figures.every(([, figure]) => figure) && items.every((item) => item.unit_amount);
  return isExact ? { items, breakdown: Object.fromEntries(figures) } : undefined;
}

/** The last item stands for all the lines that do not fit, and names as many as it can. */
function fewEnough(lines: readonly Item[], currency: string): readonly Item[] {
  if (lines.length <= MOST_ITEMS) return lines;
  const rest = lines.slice(MOST_ITEMS - 1);
  const name = rest.map((line) => `${line.quantity} × ${line.name}`).join(', ');
  return [
    ...lines.slice(0, MOST_ITEMS - 1),
    { name, sku: null, quantity: 1, unitPrice: money(worthOf(rest), currency) },
  ];
}

function worthOf(lines: readonly Item[]): number {
  return total(lines.map(({ quantity, unitPrice }) => quantity * unitPrice.amount));
}

function total(amounts: readonly number[]): number {
  return amounts.reduce((all, one) => all + one, 0);
}
