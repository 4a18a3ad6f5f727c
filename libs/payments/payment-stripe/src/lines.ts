import { allocate, formatMoney, money, type Money } from '@mortise/money';
import type { PaymentOrder } from '@mortise/payment-method';
import type { Translate } from '@mortise/web-core';
import { stepOf } from './amounts.js';

const MOST_LINES = 100;
const MOST_FEES = 10;
const MOST_UNITS = 999_999;
const LONGEST_NAME = 250;

/** One line of a session. Stripe charges the sum of `quantity` times `unitPrice`. */
export interface SessionLine {
  readonly name: string;
  readonly description?: string;
  readonly quantity: number;
  readonly unitPrice: Money;
}

/** `worth` is the whole line's, after discounts, in minor units. */
interface Entry {
  readonly name: string;
  readonly quantity: number;
  readonly worth: number;
}

/**
 * Lines that add up to exactly `amount`, or `undefined` if the order does not. Stripe has no negative
 * line, so discounts and part payments come off the lines themselves.
 */
export function linesFor(
  order: PaymentOrder,
  amount: Money,
  t: Translate,
): SessionLine[] | undefined {
  const { currency } = amount;
  const charge = (name: string, { amount: worth }: Money): Entry[] =>
    worth > 0 ? [{ name, quantity: 1, worth }] : [];
  const charges = [
    ...charge(t('Delivery'), order.shipping),
    ...atMost(
      MOST_FEES,
      order.fees.flatMap((fee) => charge(t(fee.label), fee.amount)),
    ),
    ...(order.taxIncluded ? [] : charge(t('Tax'), order.tax)),
  ];
  const goods = atMost(
    MOST_LINES - charges.length,
    order.lines.map(({ name, quantity, unitPrice, discount }) => ({
      name,
      quantity,
      worth: quantity * unitPrice.amount - discount.amount,
    })),
  );
  const entries = [...goods, ...charges];
  if (worthOf(entries) - order.partPayments.amount !== amount.amount) return undefined;

  const share = (units: number, weights: readonly number[]): number[] =>
    allocate(money(units, currency), weights).map((one) => one.amount);
  // The goods are paid first, so that delivery and tax keep the figures that the shopper has seen.
  const onGoods = Math.min(order.partPayments.amount, worthOf(goods));
  const paid = [
    ...share(
      onGoods,
      goods.map(({ worth }) => worth),
    ),
    ...share(
      order.partPayments.amount - onGoods,
      charges.map(({ worth }) => worth),
    ),
  ];
  // Where Stripe counts in tens or hundreds, each line must too.
  const step = stepOf(currency);
  const steps = share(
    amount.amount / step,
    entries.map(({ worth }, index) => worth - (paid[index] ?? 0)),
  );

  return entries.map((entry, index) => {
    const [due = 0, less = 0] = [steps[index], paid[index]];
    const keepsQuantity = due % entry.quantity === 0 && entry.quantity <= MOST_UNITS;
    const quantity = keepsQuantity ? entry.quantity : 1;
    return {
      name: fitted(keepsQuantity ? entry.name : counted(entry)),
      quantity,
      unitPrice: money((due / quantity) * step, currency),
      ...(less > 0 && {
        description: t('Less {amount} already paid.', {
          amount: formatMoney(money(less, currency), order.locale),
        }),
      }),
    };
  });
}

/** The last entry stands for all that do not fit, and names as many as it can. */
function atMost(most: number, entries: readonly Entry[]): readonly Entry[] {
  if (entries.length <= most) return entries;
  const rest = entries.slice(most - 1);
  return [
    ...entries.slice(0, most - 1),
    { name: rest.map(counted).join(', '), quantity: 1, worth: worthOf(rest) },
  ];
}

function counted({ quantity, name }: Entry): string {
  return `${quantity} × ${name}`;
}

function worthOf(entries: readonly Entry[]): number {
  return entries.reduce((all, { worth }) => all + worth, 0);
}

/** One line that is never blank, cut between characters. */
function fitted(name: string): string {
  const line = name.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim() || '…';
  return line.length <= LONGEST_NAME
    ? line
    : `${line.slice(0, LONGEST_NAME - 1).replace(/\p{Cs}$/u, '')}…`;
}
