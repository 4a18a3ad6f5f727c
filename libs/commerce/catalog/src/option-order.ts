import type { Variant } from '@mortise/product';

/** An option's name or value as it is compared. */
export function foldOption(text: string): string {
  return text.normalize('NFC').toLowerCase();
}

/**
 * The variants with their values in the order of the new options. An option is followed by its name,
 * and those that were renamed keep their order among themselves.
 */
export function inOptionOrder(
  variants: readonly Variant[],
  before: readonly string[],
  after: readonly string[],
): readonly Variant[] {
  if (before.length !== after.length) return variants;
  const named = after.map((name) =>
    before.findIndex((one) => foldOption(one) === foldOption(name)),
  );
  const renamed = [...before.keys()].filter((index) => !named.includes(index));
  const places = named.map((index) => (index >= 0 ? index : (renamed.shift() ?? 0)));
  if (places.every((place, index) => place === index)) return variants;
  return variants.map((variant) => ({
    ...variant,
    optionValues: places.map((place) => variant.optionValues[place] ?? ''),
  }));
}
