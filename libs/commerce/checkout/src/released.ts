// Only for callers and data from release 0.1.0. A newcomer can skip this file.
import { isDeepStrictEqual } from 'node:util';
import { MortiseError, messageOf } from '@mortise/modules';
import { money } from '@mortise/money';
import { isUnfinished, type Payments } from '@mortise/payment';
import { unitsWithout, type Sale, type Sales, type Shopping } from '@mortise/sale';
import type { CheckoutNeeds, Context } from './needs.js';
import { notPaidBack } from './refunds/lines.js';
import { refundOf, totalOf, type Refund } from './refunds/refund.js';

export type { AttemptState } from '@mortise/payment';

/** The given sales, with the methods that they may lack, and a lock that first books refunds from 0.1.0. */
export function upgradedSales(
  { database, sales }: CheckoutNeeds,
  paymentsOf: () => Payments<Sale>,
): Required<Sales> {
  const added: Required<Pick<Sales, 'lock' | 'addOwed' | 'refundUnits' | 'setDispatchHold'>> = {
    lock: async (saleId) =>
      withOldRefundsBooked(
        { database, sales: upgraded, payments: paymentsOf() },
        await sales.lock(saleId),
      ),
    // A `Sales` written for 0.1.0 keeps no account, so all that a refund can do to it is restock.
    addOwed: (saleId, amount) => sales.addOwed?.(saleId, amount) ?? sales.get(saleId),
    refundUnits: (saleId, refund) =>
      sales.refundUnits?.(saleId, refund) ??
      (refund.goods === 'restock' ? sales.restock(saleId, refund.units) : sales.get(saleId)),
    setDispatchHold: (saleId, cause, isHeld) =>
      sales.setDispatchHold?.(saleId, cause, isHeld) ?? sales.get(saleId),
  };
  // The cast is safe: the proxy answers with `added`, and otherwise with the method of `sales`.
  const upgraded = new Proxy(added, {
    get(_added, key): unknown {
      const member: unknown = Reflect.get(added, key) ?? Reflect.get(sales, key);
      return typeof member === 'function' ? member.bind(sales) : member;
    },
  }) as Required<Sales>;
  return upgraded;
}

/** Checkout once needed no `Shopping`, so a program with its own `Sales` may have none. It starts, and cannot quote. */
export const noShopping: Pick<Shopping, 'getBasket'> = {
  getBasket: () =>
    Promise.reject(
      new MortiseError(
        'setup',
        'missing-service',
        'PaymentChoices needs a module that provides Shopping.',
      ),
    ),
};

interface Tables {
  /** The sales with refunds from 0.1.0, which their accounts do not know of yet. */
  checkout_unbooked: { sale_id: string };
}

/** Enters the refunds from 0.1.0 in their sales' accounts. A sale that fails is tried again by the next call. */
export async function bookOldRefunds({ database, payments, logger }: Context): Promise<void> {
  const rows = await database
    .tables<Tables>()
    .selectFrom('checkout_unbooked')
    .selectAll()
    .execute();
  for (const { sale_id: saleId } of rows) {
    await payments.current(saleId).catch((error: unknown) => {
      logger.error(
        { saleId, cause: messageOf(error) },
        "A sale's earlier refunds could not be booked.",
      );
    });
  }
}

/** The same for one locked sale. No stock changes, except as an unfinished refund had asked. */
async function withOldRefundsBooked(
  { database, sales, payments }: Pick<Context, 'database' | 'sales' | 'payments'>,
  locked: Sale,
): Promise<Sale> {
  if (locked.state.status === 'awaiting-payment') return locked;
  const removal = database
    .tables<Tables>()
    .deleteFrom('checkout_unbooked')
    .where('sale_id', '=', locked.id);
  if ((await removal.executeTakeFirst()).numDeletedRows === 0n) return locked;

  const refunds = (await payments.recordOf(locked)).refunds.map(refundOf);
  let sale = locked;
  for (const refund of refunds.filter(({ state }) => state !== 'failed')) {
    if (isUnfinished(refund)) await sales.restock(sale.id, refund.restock);
    const units = refund.lines.length > 0 ? refund.lines : refund.restock;
    sale = await sales.refundUnits(sale.id, { units, goods: 'leave' });
  }

  let unsent = 0;
  for (const [index, refund] of refunds.entries()) {
    if (refund.state === 'failed' && wasPromised(sale, refund, refunds.slice(index + 1))) {
      sale = await sales.refundUnits(sale.id, { units: refund.lines, goods: 'leave' });
      unsent += refund.amount.amount;
    }
  }
  const underWay = totalOf(refunds.filter(isUnfinished));
  return sales.addOwed(sale.id, money(unsent + underWay, sale.currency));
}

/**
 * Whether a failed refund is still owed. 0.1.0 did not record whether it failed at once or after it
 * had succeeded, so this goes by what became of its units, and by whether the provider named it.
 */
function wasPromised(sale: Sale, refund: Refund, later: readonly Refund[]): boolean {
  const { lines, restock, reference, amount } = refund;
  const givenUp = notPaidBack(sale, 'withdrawn', 'returned');
  const isForGoodsGivenUp = lines.length > 0 && unitsWithout(lines, givenUp).length === 0;
  // A later refund of other lines pays for other goods.
  const standIns = later.filter(
    (one) => one.lines.length === 0 || (!isForGoodsGivenUp && isDeepStrictEqual(one.lines, lines)),
  );
  if (totalOf(standIns.filter(({ state }) => state !== 'failed')) >= amount.amount) return false;
  if (isForGoodsGivenUp) return true;
  // Of several failed tries, only the last counts.
  if (standIns.some((one) => one.amount.amount === amount.amount)) return false;
  // A refund that had succeeded would have restocked.
  const hasRestocked = unitsWithout(restock, [...sale.released, ...sale.returned]).length === 0;
  return reference !== null && hasRestocked;
}
