import { broken, type Change } from '../change.js';
import { compareByName, without, type ByName } from './by-name.js';

const CODED = /(?:new MortiseError\d*\(\s*"([\w-]+)",\s*|new Fault\d*\(\s*|\bcode: )"([a-z-]+)"/g;

/** Finds the codes in the text of the bundle. One that is reported and not thrown has no kind. */
export function describeErrors(bundle: string): ByName<readonly string[]> {
  const kinds = new Map<string, Set<string>>();
  for (const [, kind, code = ''] of bundle.matchAll(CODED))
    kinds.set(code, new Set([...(kinds.get(code) ?? []), ...(kind ? [kind] : [])]));
  return Object.fromEntries([...kinds].map(([code, found]) => [code, [...found].sort()]));
}

export function compareErrors(
  released: ByName<readonly string[]>,
  today: ByName<readonly string[]>,
): Change[] {
  return compareByName(released, today, {
    subject: (code) => `The error code ${code}`,
    kept: (subject, old, now) =>
      without(old, now).map((kind) =>
        broken(subject, `is no longer of the kind ${kind}, which decides its status`),
      ),
  });
}
