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
  readonly trail: DisputeTrail;
}

/** What payment notes of a dispute in order to count its money once. Read it through `chargedBackOf`. */
export interface DisputeTrail {
  readonly reversals: readonly { readonly reference: string; readonly amount: number }[];
  /** How many refunds the order had when the shop first heard of the dispute. */
  readonly refundsBefore: number;
  readonly mayBeRefunded?: boolean;
  /** If it was lost as an inquiry, the positions of the order's refunds that may have settled it. */
  readonly settledBy?: { readonly from: number; readonly to: number } | undefined;
  /** It is closed undecided, and waits for the case that takes its place. */
  readonly isReplaced?: boolean;
  /** The provider's names for the cases whose place it has taken. */
  readonly replaces: readonly string[];
}

type Progress = Pick<ReportedDispute, 'status' | 'inquiry'>;

/** The order in which a case usually moves. A loss can be overturned, so a win comes last. */
const stages = ['inquiry', 'open', 'lost', 'won'] as const;

export function stageOf({ status, inquiry }: Progress): (typeof stages)[number] {
  return status === 'open' && inquiry ? 'inquiry' : status;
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
  const standing = disputes.filter(({ status }) => status !== 'won');
  return (
    disputes.find((one) => hasReversal(one, reported.reversal)) ??
    standing.findLast(({ trail }) => trail.reversals.length === 0) ??
    standing.at(-1) ??
    disputes.findLast((won) => !isNewer(reported, won))
  );
}

function hasReversal({ trail }: Dispute, reversal: string | undefined): boolean {
  return trail.reversals.some(({ reference }) => reference === reversal);
}

/** The dispute after a report, on an order with so many refunds. Old news only fills in what was not known. */
export function afterReport(
  known: Dispute,
  reported: ReportedDispute,
  { now, refunds, isFirst }: { now: Date; refunds: number; isFirst: boolean },
): Dispute {
  const { status, reversal } = reported;
  const reversals =
    reversal === undefined || hasReversal(known, reversal)
      ? known.trail.reversals
      : [...known.trail.reversals, { reference: reversal, amount: reported.amount.amount }];
  const reversed = reversals.reduce((total, { amount }) => total + amount, 0);
  const mayBeRefunded = reported.mayBeRefunded ?? known.trail.mayBeRefunded ?? false;
  const reference = known.reference ?? reported.reference ?? null;
  const isOnlyReversed = reference === null && reversal !== undefined;
  const dispute = {
    ...known,
    reference,
    reason: known.reason ?? reported.reason ?? null,
    amount: isOnlyReversed ? { ...known.amount, amount: reversed } : known.amount,
    trail: { ...known.trail, reversals, mayBeRefunded },
  };
  if (!isNewer(reported, known)) return dispute;

  // A lost case keeps its own amount, since a further reversal may belong to a case not yet heard of.
  const keepsAmount = isOnlyReversed || (reversal !== undefined && known.status === 'lost');
  const during = { from: isFirst ? 0 : known.trail.refundsBefore, to: refunds };
  const isLostInquiry = status === 'lost' && reported.inquiry === true;
  const closedAt = status === known.status ? known.closedAt : now;
  return {
    ...dispute,
    status,
    amount: keepsAmount ? dispute.amount : reported.amount,
    inquiry: stageOf(reported) === 'inquiry',
    respondBy: reported.respondBy ?? null,
    asOf: reported.asOf ?? known.asOf,
    closedAt: status === 'open' ? null : closedAt,
    trail: {
      ...dispute.trail,
      settledBy: isLostInquiry ? (known.trail.settledBy ?? during) : undefined,
      isReplaced: reported.isReplaced ?? false,
    },
  };
}

/** The provider's clock decides. Where it cannot, the later stage does. */
function isNewer(reported: ReportedDispute, known: Dispute): boolean {
  const lead = reported.asOf && known.asOf ? reported.asOf.getTime() - known.asOf.getTime() : 0;
  const steps = stages.indexOf(stageOf(reported)) - stages.indexOf(stageOf(known));
  if (lead !== 0) return lead > 0;
  if (steps !== 0) return steps > 0;
  return reported.isReplaced === true || (known.asOf === null && !known.trail.isReplaced);
}
