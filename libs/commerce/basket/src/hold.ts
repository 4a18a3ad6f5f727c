import type { Basket } from './basket.js';
import type { BasketSettings } from './settings.js';

export function isLive(until: Date | null | undefined, now: Date): boolean {
  return until != null && until > now;
}

/** Holds the granted lines from now on. The others keep what is left of their own holds. */
export function renewHold(
  basket: Basket,
  granted: ReadonlySet<string>,
  now: Date,
  { holdFrom, holdSeconds, maxHoldSeconds }: BasketSettings,
): Basket {
  const since = basket.hold && isLive(basket.hold.until, now) ? basket.hold.since : now;
  const cap = since.getTime() + Math.max(maxHoldSeconds, holdSeconds) * 1000;
  const until = new Date(Math.min(now.getTime() + holdSeconds * 1000, cap));

  const lines = basket.lines.map((line) => {
    if (holdFrom === 'basket' && granted.has(line.variantId)) return { ...line, heldUntil: until };
    return isLive(line.heldUntil, now) ? line : { ...line, heldUntil: null };
  });
  const ends = lines.flatMap(({ heldUntil }) => (heldUntil ? [heldUntil.getTime()] : []));
  const hold = ends.length > 0 ? { since, until: new Date(Math.max(...ends)) } : null;
  return { ...basket, lines, hold };
}
