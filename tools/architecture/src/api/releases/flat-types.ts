import { posix } from 'node:path';
import type { Api } from '../../config/architecture.js';
import type { Library, Model } from '../../model/model.js';
import type { Closure } from '../declarations/closure.js';
import type { Fault } from '../declarations/faults.js';
import { print } from '../declarations/print.js';
import { createReader } from '../declarations/reader.js';
import { entriesOf, filesOf, type Files } from '../entries.js';

/** The types of one entry point, with all that they take from anywhere in the repository. */
export interface FlatTypes {
  readonly specifier: string;
  readonly library: Library;
  readonly file: string;
  /** As a declaration file that needs only other people's packages. */
  readonly module: string;
  /** The same in the form that `compareTypes` takes for a release. */
  readonly record: string;
  /** The folders from which those packages are imported. */
  readonly folders: readonly string[];
  readonly faults: readonly Fault[];
}

export function flatTypesOf(model: Model, api: Api): FlatTypes[] {
  const files = filesOf(model);
  const reader = createReader(model.root, files);
  return model.select(api.of).flatMap((library) =>
    entriesOf(library, model, files).map(({ specifier, file }) => {
      const closure = reader.closureOf(file, () => true);
      const { exports, stars, imports, declarations, augmentations } = print(closure);
      // A namespace may not say `export *`, so only the names that it lists are compared.
      const body = declarations
        .flat()
        .map((text) => text.replace(/^ +export (type )?\* from .*\n/gm, ''))
        .map((text) => (text.startsWith('import ') ? text : `declare ${text}`));
      const outside = importsOf(closure);
      return {
        ...{ specifier, library, file },
        module: [...imports, ...stars, exports, ...body, ...augmentations, ''].join('\n'),
        record: [
          ...imports,
          ...stars.map((line) => `// ${line}`),
          `export { entry0 as '${specifier}' };`,
          `declare namespace entry0 {\n${exports}\n}`,
          ...body,
          '',
        ].join('\n'),
        folders: [
          ...new Set([file, ...outside.map(({ path }) => path)].map((path) => posix.dirname(path))),
        ],
        faults: [...closure.faults, ...outside.flatMap((one) => unreadable(one, files))],
      };
    }),
  );
}

interface Outside {
  readonly path: string;
  readonly from: string;
}

function importsOf({ members, stars, importTypes }: Closure): Outside[] {
  const foreign = members.flatMap(({ binding }) => (binding.kind === 'foreign' ? [binding] : []));
  return [...foreign, ...stars, ...importTypes].map(({ file, from }) => ({
    path: file.path,
    from,
  }));
}

/** A record outlives the files around it, so it may import nothing but packages. */
function unreadable({ path, from }: Outside, files: Files): Fault[] {
  const { target, line = 1 } = files.get(path)?.imports.find((one) => one.specifier === from) ?? {};
  if (target?.kind === 'npm' || target?.kind === 'built-in') return [];
  const message = `A published type comes from '${from}', where its declaration cannot be read.`;
  return [{ file: path, line, message }];
}
