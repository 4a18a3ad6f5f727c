/** An address with some of its query changed. An empty or absent value removes its name. */
export function withQuery(
  address: string,
  changes: Readonly<Record<string, string | null | undefined>>,
): string {
  const [path = '', ...rest] = address.split('?');
  const query = new URLSearchParams(rest.join('?'));
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}

/**
 * Gives `address` if it is a path on this site, and `otherwise` if not. Browsers take `//host` and
 * `/\host` for another site, and ignore tabs and line breaks, so those are refused too.
 */
export function withinSite(address: string, otherwise: string): string {
  return /^\/(?![/\\])[\x21-\x7e]*$/.test(address) ? address : otherwise;
}
