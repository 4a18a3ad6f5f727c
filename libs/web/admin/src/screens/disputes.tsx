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
  { money, moment }: View,
): VNode | null {
  if (disputes.length === 0) return null;
  return (
    <section class="panel">
      {disputes.map((dispute) => (
        <>
          <h2>{headingOf(dispute)}</h2>
          <p>{advice[dispute.status]}</p>
          <dl>
            <Fact label="Disputed">{money(dispute.amount)}</Fact>
            {dispute.reason && <Fact label="Reason">{dispute.reason}</Fact>}
            {dispute.reference && <Fact label="Case">{dispute.reference}</Fact>}
            {dispute.status === 'open' && dispute.respondBy && (
              <Fact label="Answer by">{moment(dispute.respondBy)}</Fact>
            )}
          </dl>
        </>
      ))}
      {isHeldUp(sale) && (
        <p>Dispatch is on hold. If you ship, you may lose both the goods and the money.</p>
      )}
      {isHeldUp(sale) && mayDecide && (
        <Form action={`/admin/sales/${sale.id}/ship-anyway`} hidden={{ version }}>
          <button class="danger">Lift the hold and ship anyway</button>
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
    cell(purchase, { moment }) {
      const { status, respondBy } = undecidedOf(purchase) ?? {};
      if (status === 'lost') return 'Lost. Cancel it, or ship anyway';
      return respondBy ? `Answer by ${moment(respondBy)}` : 'Answer it, or await the decision';
    },
  },
  {
    label: 'Disputed',
    cell: (purchase, { money }) => money(undecidedOf(purchase)?.amount ?? 0),
    numeric: true,
  },
];

export function DisputesList({
  purchases,
}: {
  readonly purchases: readonly Purchase[];
}): VNode | null {
  if (purchases.length === 0) return null;
  return (
    <section>
      <h2>
        <a href="/admin/sales?status=disputed">Disputes</a>
      </h2>
      <Grid label="Disputes" page={{ items: purchases, nextCursor: null }} columns={columns} />
    </section>
  );
}
