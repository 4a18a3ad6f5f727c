import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';

/** Tests paths against globs. Most are plain names and stars, and for those the glob library is not loaded. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  if (globs.every((glob) => /^(?:\*|[\w-]+)(?:\/(?:\*|[\w-]+))*$/.test(glob))) {
    const pattern = new RegExp(`^(?:${globs.join('|').replaceAll('*', '[^/]+')})$`);
    return (path) => pattern.test(path);
  }
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch');
  const matches = picomatch(globs.filter(Boolean), { dot: true });
  return (path) => matches(path);
}
