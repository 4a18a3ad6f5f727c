import type { Dispute } from './dispute.js';

/** A case that was closed undecided, and the one that takes its place, with all that was known of both. */
export interface Replacement {
  readonly replaced: Dispute;
  readonly successor: Dispute;
}

/** Providers do not name the successor. It is a case that the shop heard of later, or else one that is open. */
export function replacementIn(disputes: readonly Dispute[]): Replacement | undefined {
  const replaced = disputes.find(({ trail }) => trail.isReplaced);
  if (!replaced?.reference) return undefined;
  const position = disputes.indexOf(replaced);
  const next =
    disputes.slice(position + 1).find(({ reference }) => reference !== null) ??
    disputes.find(({ status, trail }) => status === 'open' && !trail.isReplaced);
  if (!next) return undefined;
  const trail = {
    ...next.trail,
    reversals: [...replaced.trail.reversals, ...next.trail.reversals],
    replaces: [...replaced.trail.replaces, replaced.reference, ...next.trail.replaces],
  };
  return { replaced, successor: { ...next, trail } };
}

/** Whether another case has taken this one's place, so that news of it is old. */
export function isSuperseded(disputes: readonly Dispute[], reference: string | undefined): boolean {
  return disputes.some(({ trail }) => trail.replaces.some((one) => one === reference));
}
