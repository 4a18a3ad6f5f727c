import type { Money } from '@mortise/money';
import type { ReportedDispute } from '@mortise/payment-method';

/** A payer's challenge to a payment, through their bank or the provider. It is never a refund. */
export interface Dispute {
  readonly id: string;
  /** The provider's name for the case. Null while only a reversal has told of it. */
  readonly reference: string | null;
  /** `won`: it is closed, and the merchant keeps the money. `lost`: the payer has it back. */
  readonly status: 'open' | 'won' | 'lost';
  readonly amount: Money;
  /** So far the payer only asks, and no money is withheld. */
  readonly inquiry: boolean;
  /** The provider's code for the cause. */
  readonly reason: string | null;
  readonly respondBy: Date | null;
  /** When the provider last said how it stands, by its own clock. */
  readonly asOf: Date | null;
  /** When the shop first heard of it. */
  readonly openedAt: Date;
  /** When the shop heard that it was won or lost. */
  readonly closedAt: Date | null;
}

type Progress = Pick<ReportedDispute, 'status' | 'inquiry'>;

/** The order in which a case usually moves. A loss can be overturned, so a win comes last. */
const stages = ['inquiry', 'open', 'lost', 'won'] as const;

export function stageOf({ status, inquiry }: Progress): (typeof stages)[number] {
  return status === 'open' && inquiry ? 'inquiry' : status;
}

/** The minor units that disputes have taken back, or withhold until they are decided. */
export function chargedBackOf({ disputes }: { readonly disputes: readonly Dispute[] }): number {
  return disputes
    .filter((dispute) => ['open', 'lost'].includes(stageOf(dispute)))
    .reduce((total, { amount }) => total + amount.amount, 0);
}

/** The dispute that a report is about. A reversal and its case are one dispute, whichever comes first. */
export function disputeFor(
  disputes: readonly Dispute[],
  reported: ReportedDispute,
): Dispute | undefined {
  if (reported.reference !== undefined) {
    return (
      disputes.find(({ reference }) => reference === reported.reference) ??
      disputes.find(({ reference }) => reference === null)
    );
  }
  // Money that is taken after every case was won belongs to a new one.
  return (
    disputes.findLast(({ status }) => status !== 'won') ??
    disputes.findLast((won) => !isNewer(reported, won))
  );
}

/** The dispute after a report. Old news only fills in what was not known. */
export function afterReport(known: Dispute, reported: ReportedDispute, now: Date): Dispute {
  const dispute = {
    ...known,
    reference: known.reference ?? reported.reference ?? null,
    reason: known.reason ?? reported.reason ?? null,
  };
  if (!isNewer(reported, known)) return dispute;
  const { status, amount } = reported;
  const inquiry = stageOf(reported) === 'inquiry';
  const closedAt = status === known.status ? known.closedAt : now;
  return {
    ...dispute,
    ...{ status, amount, inquiry },
    respondBy: reported.respondBy ?? null,
    asOf: reported.asOf ?? known.asOf,
    closedAt: status === 'open' ? null : closedAt,
  };
}

/** The provider's clock decides. Where it cannot, the later stage does. */
function isNewer(reported: ReportedDispute, known: Dispute): boolean {
  const lead = reported.asOf && known.asOf ? reported.asOf.getTime() - known.asOf.getTime() : 0;
  const steps = stages.indexOf(stageOf(reported)) - stages.indexOf(stageOf(known));
  if (lead !== 0) return lead > 0;
  return steps > 0 || (steps === 0 && known.asOf === null);
}
