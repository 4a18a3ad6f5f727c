import { unitAccountOf, unshippedUnitsOf, type Sale, type UnitStatus } from '@mortise/sale';
import { Fact, unitsText, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** What has become of each unit of a completed sale. */
export function UnitAccountList({ sale }: { readonly sale: Sale }, { t }: View): VNode | null {
  if (sale.state.status !== 'completed') return null;
  const canShip = unshippedUnitsOf(sale).length > 0;
  const labelled = unitAccountOf(sale).map((units) => ({
    units,
    label: labelOf(units, canShip, t),
  }));
  return (
    <section class="panel">
      <h2>{t('Goods')}</h2>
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

function labelOf(
  { state, restocked, paidBack }: UnitStatus,
  canShip: boolean,
  t: View['t'],
): string {
  if (state === 'to-ship')
    return canShip && !paidBack ? t('To ship') : t('Refunded, and off sale until you cancel');
  const where = { shipped: t('Shipped'), withdrawn: t('Withdrawn'), returned: t('Returned') }[
    state
  ];
  const stock = restocked !== null && (restocked ? t('restocked') : t('written off'));
  return [where, stock, paidBack && t('refund made or due')].filter(Boolean).join(', ');
}
