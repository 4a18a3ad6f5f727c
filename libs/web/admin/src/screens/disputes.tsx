import type { Dispute, Purchase } from '@mortise/checkout';
import { unshippedUnitsOf, type Sale } from '@mortise/sale';
import { Fact, Form, Grid, type Column, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';

/** The dashboard looks for waiting goods among this many of the latest sales that were charged back. */
const LATEST_LOST = 100;

interface DisputesProps {
  readonly purchase: Purchase;
  readonly version: string;
  readonly mayDecide: boolean;
}

function isHeldUp(sale: Sale): boolean {
  return sale.dispatchHolds?.includes('dispute') === true && unshippedUnitsOf(sale).length > 0;
}

function headingOf({ status, inquiry }: Dispute): string {
  return inquiry ? 'Dispute: an inquiry' : `Dispute: ${status}`;
}

const advice: Record<Dispute['status'], string> = {
  open: "Answer it in the payment provider's dashboard.",
  won: 'It is closed, and nothing is charged back.',
  lost: 'The money has been charged back, and cannot be refunded again.',
};

/** A sale's disputes, with the way to ship in spite of them. */
export function DisputesPanel(
  { purchase: { sale, disputes = [] }, version, mayDecide }: DisputesProps,
  { money, moment, t }: View,
): VNode | null {
  if (disputes.length === 0) return null;
  return (
    <section class="panel">
      {disputes.map((dispute) => (
        <>
          <h2>{t(headingOf(dispute))}</h2>
          <p>{t(advice[dispute.status])}</p>
          <dl>
            <Fact label={t('Disputed')}>{money(dispute.amount)}</Fact>
            {dispute.reason && <Fact label={t('Reason')}>{dispute.reason}</Fact>}
            {dispute.reference && <Fact label={t('Case')}>{dispute.reference}</Fact>}
            {dispute.status === 'open' && dispute.respondBy && (
              <Fact label={t('Answer by')}>{moment(dispute.respondBy)}</Fact>
            )}
          </dl>
        </>
      ))}
      {isHeldUp(sale) && (
        <p>{t('Dispatch is on hold. If you ship, you may lose both the goods and the money.')}</p>
      )}
      {isHeldUp(sale) && mayDecide && (
        <Form action={`/admin/sales/${sale.id}/ship-anyway`} hidden={{ version }}>
          <button class="danger">{t('Lift the hold and ship anyway')}</button>
        </Form>
      )}
    </section>
  );
}

/** The sales with a dispute to answer, and those that were charged back and whose goods still wait. */
export async function disputedPurchases(
  { disputes, sales, checkout }: AdminNeeds,
  limit: number,
): Promise<readonly Purchase[]> {
  async function salesWith(status: Dispute['status'], most: number): Promise<readonly Sale[]> {
    const ids = (await disputes?.saleIdsWith([status])) ?? [];
    return ids.length === 0 ? [] : (await sales.list({ ids, limit: most })).items;
  }
  const open = await salesWith('open', limit);
  const lost = (await salesWith('lost', LATEST_LOST)).filter(
    (sale) => isHeldUp(sale) && !open.some(({ id }) => id === sale.id),
  );
  const found = [...open, ...lost].slice(0, limit);
  return found.length === 0 ? [] : checkout.withPayments(found);
}

const undecidedOf = ({ disputes }: Purchase): Dispute | undefined =>
  disputes?.find(({ status }) => status === 'open') ??
  disputes?.find(({ status }) => status === 'lost');

const columns: readonly Column<Purchase>[] = [
  { label: 'Sale', cell: ({ sale }) => <a href={`/admin/sales/${sale.id}`}>{sale.number}</a> },
  {
    label: 'To do',
    cell(purchase, { moment, t }) {
      const { status, respondBy } = undecidedOf(purchase) ?? {};
      if (status === 'lost') return t('Lost. Cancel it, or ship anyway');
      return respondBy
        ? t('Answer by {when}', { when: moment(respondBy) })
        : t('Answer it, or await the decision');
    },
  },
  {
    label: 'Disputed',
    cell: (purchase, { money }) =>
      money(undecidedOf(purchase)?.amount ?? { amount: 0, currency: purchase.sale.currency }),
    numeric: true,
  },
];

export function DisputesList(
  {
    purchases,
  }: {
    readonly purchases: readonly Purchase[];
  },
  { t }: View,
): VNode | null {
  if (purchases.length === 0) return null;
  return (
    <section>
      <h2>
        <a href="/admin/sales?status=disputed">{t('Disputes')}</a>
      </h2>
      <Grid label="Disputes" page={{ items: purchases, nextCursor: null }} columns={columns} />
    </section>
  );
}
