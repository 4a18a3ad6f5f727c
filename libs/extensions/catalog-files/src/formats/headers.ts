/** Case, spaces, accents and punctuation do not count in a header. */
export function foldHeader(header: string): string {
  return header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Looks a header up among each key's names. What it has in brackets, such as a unit, may be extra. */
export function columnsNamed(
  names: Readonly<Record<string, readonly string[]>>,
): (header: string) => string | undefined {
  const keys = new Map(
    Object.entries(names).flatMap(([key, all]) =>
      all.map((name) => [foldHeader(name), key] as const),
    ),
  );
  return (header) =>
    header.length > 100
      ? undefined
      : (keys.get(foldHeader(header)) ?? keys.get(foldHeader(withoutUnit(header))));
}

/** Without a unit or a remark at its end. Shopify's `(product.metafields.x.y)` is neither, and stays. */
export function withoutUnit(header: string): string {
  return header
    .normalize('NFKC')
    .replace(/\s*[([](?![^([]*metafields\.)[^([]*[)\]]$|\s+(USD|EUR|GBP|in (g|kg|lbs?|oz))$/i, '');
}
