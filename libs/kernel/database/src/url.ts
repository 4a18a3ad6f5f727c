export function dialectOf(url: string): 'sqlite' | 'postgres' | undefined {
  if (/^postgres(ql)?:\/\//i.test(url)) return 'postgres';
  // A scheme has two letters or more, since `C:` starts a path on Windows.
  const hasScheme = /^[a-z][a-z\d+.-]+:/i.test(url);
  return hasScheme || url === '' || url === ':memory:' ? undefined : 'sqlite';
}

/** Works on malformed URLs too, since those are the ones that end up in error messages. */
export function withoutPassword(url: string): string {
  return url
    .replace(/([?&](?:ssl)?password=)[^&]*/gi, '$1***')
    .replace(/(:\/\/[^:/]*:).*@/s, '$1***@');
}
