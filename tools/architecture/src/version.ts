// The bundler supplies this. It is missing only where the source is run directly, as in tests.
declare const BUILD: { readonly version: string; readonly hash: string } | undefined;

/** The package's version, and a hash of its code. A cache is valid only for the code that wrote it. */
export const build = typeof BUILD === 'undefined' ? { version: 'source', hash: 'source' } : BUILD;
