import type { Manifest } from '../codebase.js';

/** What a dependency stands for, if its range in package.json is more than a version. */
export interface Redirection {
  /** A folder, from that of the package.json. */
  readonly path?: string | undefined;
  /** The name of a package of the workspace. */
  readonly sibling?: string | undefined;
  /** The name of a package in a registry. */
  readonly aliasOf?: string | undefined;
}

/** Reads ranges such as `file:../a`, `workspace:a@*` and `npm:a@1`. */
export function redirectionOf(name: string, manifest: Manifest | undefined): Redirection {
  const range =
    manifest?.dependencies?.[name] ??
    manifest?.devDependencies?.[name] ??
    manifest?.optionalDependencies?.[name] ??
    '';
  return {
    path: /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(range)?.[1],
    sibling: /^workspace:(@?[^@]+)@/.exec(range)?.[1],
    aliasOf: /^npm:(@?[^@]+)/.exec(range)?.[1],
  };
}
