import { MortiseError } from '@mortise/modules';
import {
  soldUnitsOf,
  unitAccountOf,
  unitsMeantBy,
  unitsWithout,
  type Sale,
  type UnitStatus,
} from '@mortise/sale';
import type { SaleRecord } from '../needs.js';
import { nameOf, notPaidBack, overlapOf, sumOf, type Lines } from './lines.js';
import { liveRefundsOf, refundOf } from './refund.js';
import { failedAndOwed, linesOnSide } from './retries.js';

/**
 * The lines that an order pays back. They are settled once, before they are priced or moved, so that
 * the amount is for the very units that are marked as paid back.
 */
export function linesToRefund(
  record: SaleRecord,
  lines: Lines,
  shipped: boolean | undefined,
): Lines {
  const { order: sale } = record;
  const unpaid = (unsent: UnitStatus['state'], sent: UnitStatus['state']): Lines[] => [
    shipped === true ? [] : notPaidBack(sale, unsent),
    shipped === false ? [] : notPaidBack(sale, sent),
  ];
  const failed = failedAndOwed(record);
  const unpriced = unitsWithout(
    unitAccountOf(sale).filter(({ paidBack }) => paidBack),
    [...liveRefundsOf(record), ...failed].flatMap((refund) => refund.lines),
  );
  return unitsMeantBy(sale, lines, [
    ...unpaid('withdrawn', 'returned'),
    ...failed.map((refund) => linesOnSide(refund, shipped)),
    ...unpaid('to-ship', 'shipped'),
    overlapOf(restockedWithAmounts(record), unpriced),
  ]);
}

/** Units that went back on sale with an amount have not been refunded at what they cost. */
export function restockedWithAmounts({ refunds }: SaleRecord): Lines {
  return refunds
    .map(refundOf)
    .flatMap((one) => (one.lines.length > 0 || one.shipping ? [] : one.restock));
}

/** The units that an order's `restock` list adds to what is on sale. `refunded` are the order's settled lines. */
export function linesToRestock(
  record: SaleRecord,
  restock: Lines,
  refunded: Lines,
  shipped: boolean | undefined,
): Lines {
  const { order: sale } = record;
  for (const units of restock) requireSold(sale, units);
  // A failed refund has restocked its units, so its retry must not take as many again.
  const done = unitsWithout(
    sumOf(...failedAndOwed(record).map((refund) => refund.restock)),
    refunded,
  );

  // The refunded units are the first choice, so they must not count again among those still sold.
  let counted = unitsWithout(refunded, notPaidBack(sale, 'withdrawn', 'returned'));
  const stillSold = (shipped ? ['shipped', 'to-ship'] : ['to-ship', 'shipped']).flatMap((state) => {
    const units = unitAccountOf(sale).filter((one) => one.state === state);
    const unpaid = units.filter(({ paidBack }) => !paidBack);
    const others = unitsWithout(unpaid, counted);
    counted = unitsWithout(counted, unpaid);
    return [units.filter(({ paidBack }) => paidBack), others];
  });
  return unitsWithout(unitsMeantBy(sale, restock, [refunded, done, ...stillSold]), done);
}

function requireSold(sale: Sale, units: Lines[number]): void {
  const { quantity } = units;
  const sold = soldUnitsOf(sale)
    .filter(({ variantId, lineId = variantId }) =>
      units.lineId ? lineId === units.lineId : [variantId, lineId].includes(units.variantId),
    )
    .reduce((total, line) => total + line.quantity, 0);
  if (Number.isInteger(quantity) && quantity >= 1 && quantity <= sold) return;
  const message = `Sale ${sale.number} has ${sold} of ${nameOf(units)}, so ${quantity} cannot be restocked.`;
  throw new MortiseError('invalid', 'invalid-quantity', message);
}
