/** Compares text with the numbers in it taken as numbers. */
export const naturally: Intl.Collator = new Intl.Collator('en', { numeric: true });

/** How far a size of clothing, such as XS, Large or 2XL, is from the medium one. */
function sizeOf(value: string): number | undefined {
  const [, times, extras = '', base = ''] =
    /^(?:(\d)x|(x*))[ -]?(s|small|m|medium|l|large)$/.exec(value.toLowerCase()) ?? [];
  if (!base) return undefined;
  return ('sml'.indexOf(base.charAt(0)) - 1) * (1 + Number(times ?? extras.length));
}

/** Several sizes of clothing come first, from small to large. Other values are in natural order. */
export function inOrder<T extends { readonly value: string }>(all: readonly T[]): T[] {
  const hasSizes = all.filter(({ value }) => sizeOf(value) !== undefined).length > 1;
  const rankOf = ({ value }: T): number =>
    (hasSizes ? sizeOf(value) : 0) ?? Number.MAX_SAFE_INTEGER;
  return all.toSorted((a, b) => rankOf(a) - rankOf(b) || naturally.compare(a.value, b.value));
}
