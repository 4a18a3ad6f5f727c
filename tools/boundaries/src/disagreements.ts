import type { Codebase } from '@mortise/architecture';
import type { IDependency, IModule } from 'dependency-cruiser';

type SourceFile = Codebase['files'][number];

/** Where dependency-cruiser and the check's own reader differ, so that one of them is blind. */
export function disagreements(files: readonly SourceFile[], modules: readonly IModule[]): string[] {
  // With a compiler that it does not support, dependency-cruiser reads nothing and reports success.
  if (
    !modules.some(({ source, dependencies }) => source.endsWith('.ts') && dependencies.length > 0)
  )
    return ['reads-every-file: dependency-cruiser read no imports in any TypeScript file'];

  const ours = new Map(files.map((file) => [file.path, file]));
  const theirs = new Set(modules.map(({ source }) => source));
  return [
    ...files
      .filter(({ path }) => !theirs.has(path))
      .map(({ path }) => `reads-every-file: dependency-cruiser did not read ${path}`),
    ...modules.flatMap(({ source, dependencies }) => {
      const file = ours.get(source);
      if (!file)
        return dependencies.length > 0
          ? [`reads-every-file: the check did not read ${source}`]
          : [];
      return dependencies
        .filter((dependency) => !sees(file, dependency, ours.has(dependency.resolved)))
        .map(
          ({ module, resolved }) =>
            `reads-every-import: the check does not see that ${source} imports '${module}' (${resolved})`,
        );
    }),
  ];
}

function sees(
  { imports }: SourceFile,
  { module, resolved }: IDependency,
  isSource: boolean,
): boolean {
  return imports.some(
    ({ specifier, target }) =>
      [module, `node:${module}`].includes(specifier) &&
      (!isSource || (target.kind === 'file' && target.path === resolved)),
  );
}
