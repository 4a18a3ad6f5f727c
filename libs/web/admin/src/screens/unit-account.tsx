import { unitAccountOf, unshippedUnitsOf, type Sale, type UnitStatus } from '@mortise/sale';
import { Fact, unitsText } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** What has become of each unit of a completed sale. */
export function UnitAccountList({ sale }: { readonly sale: Sale }): VNode | null {
  if (sale.state.status !== 'completed') return null;
  const canShip = unshippedUnitsOf(sale).length > 0;
  const labelled = unitAccountOf(sale).map((units) => ({ units, label: labelOf(units, canShip) }));
  return (
    <section class="panel">
      <h2>Goods</h2>
      <dl>
        {[...new Set(labelled.map(({ label }) => label))].map((label) => (
          <Fact label={label}>
            {unitsText(
              sale,
              labelled.flatMap((one) => (one.label === label ? one.units : [])),
            )}
          </Fact>
        ))}
      </dl>
    </section>
  );
}

function labelOf({ state, restocked, paidBack }: UnitStatus, canShip: boolean): string {
  if (state === 'to-ship')
    return canShip && !paidBack ? 'To ship' : 'Refunded, and off sale until you cancel';
  const where = { shipped: 'Shipped', withdrawn: 'Withdrawn', returned: 'Returned' }[state];
  const stock = restocked !== null && (restocked ? 'restocked' : 'written off');
  return [where, stock, paidBack && 'refund made or due'].filter(Boolean).join(', ');
}
