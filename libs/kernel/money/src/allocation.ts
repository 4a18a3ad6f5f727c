import { money, type Money } from './money.js';

/**
 * Splits an amount in proportion to whole, non-negative weights, so that the shares add up to it.
 * Units left after rounding down go to the largest remainders, the earliest first on a tie.
 */
export function allocate({ amount, currency }: Money, weights: readonly number[]): Money[] {
  if (!weights.every((weight) => Number.isSafeInteger(weight) && weight >= 0)) {
    throw new RangeError('Weights must be whole numbers, zero or more.');
  }
  if (amount === 0) return weights.map(() => money(0, currency));
  const totalWeight = weights.reduce((total, weight) => total + BigInt(weight), 0n);
  if (totalWeight === 0n) throw new RangeError('At least one weight must be above zero.');

  // An amount times a weight can pass 2^53.
  const magnitude = BigInt(Math.abs(amount));
  const shares = weights.map((weight) => ({
    units: Number((magnitude * BigInt(weight)) / totalWeight),
    remainder: (magnitude * BigInt(weight)) % totalWeight,
  }));
  const left = shares.reduce((rest, { units }) => rest - units, Math.abs(amount));
  const favoured = new Set(
    shares.toSorted((a, b) => Number(b.remainder - a.remainder)).slice(0, left),
  );
  return shares.map((share) =>
    money(Math.sign(amount) * (share.units + (favoured.has(share) ? 1 : 0)), currency),
  );
}
