// Only for callers and data from release 0.1.0. A newcomer can skip this file.
import { messageOf } from '@mortise/modules';
import { money } from '@mortise/money';
import { isUnfinished } from '@mortise/payment';
import { unitsWithout, type Sale, type Sales } from '@mortise/sale';
import type { Context } from './needs.js';
import { notPaidBack } from './refunds/lines.js';
import { refundOf, type Refund } from './refunds/refund.js';

export type { AttemptState } from '@mortise/payment';

/** A `Sales` written for 0.1.0 keeps no account, so all that a refund can do to it is restock. */
export function withUnitAccount(sales: Sales): Required<Sales> {
  const standIns: Required<Pick<Sales, 'addOwed' | 'refundUnits'>> = {
    addOwed: (saleId) => sales.get(saleId),
    refundUnits: (saleId, { units, goods }) =>
      goods === 'restock' ? sales.restock(saleId, units) : sales.get(saleId),
  };
  // The casts are safe: the result inherits every member of `sales`, and has the two above.
  return (
    sales.addOwed && sales.refundUnits
      ? sales
      : Object.assign(Object.create(sales) as Sales, standIns)
  ) as Required<Sales>;
}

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
export async function withOldRefundsBooked(context: Context, locked: Sale): Promise<Sale> {
  const { database, sales, payments } = context;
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
  for (const refund of refunds) {
    if (refund.state !== 'failed') unsent = Math.max(0, unsent - refund.amount.amount);
    else if (isForGoodsGivenUp(sale, refund)) {
      sale = await sales.refundUnits(sale.id, { units: refund.lines, goods: 'leave' });
      unsent += refund.amount.amount;
    } else if (refund.reference !== null) unsent = Math.max(unsent, refund.amount.amount);
  }
  const underWay = refunds.reduce(
    (all, one) => all + (isUnfinished(one) ? one.amount.amount : 0),
    0,
  );
  return sales.addOwed(sale.id, money(unsent + underWay, sale.currency));
}

/** Whether a failed refund was for units that were cancelled or returned, and that no other refund has paid for. */
function isForGoodsGivenUp(sale: Sale, { lines }: Refund): boolean {
  const givenUp = notPaidBack(sale, 'withdrawn', 'returned');
  return lines.length > 0 && unitsWithout(lines, givenUp).length === 0;
}
