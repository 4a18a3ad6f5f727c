import { execFileSync } from 'node:child_process';
import type { Module, Need } from '@mortise/modules';
import { sourceCondition, workspaceRoot } from '@mortise/workspace';

/** What an entry point exports at run time, as far as JSON can carry it. */
export interface Descriptors {
  readonly modules: readonly Module[];
  readonly services: readonly Need[];
  readonly events: readonly { readonly name: string }[];
  /** The tables that its migrations have handed to another library. */
  readonly movedTables: readonly string[];
}

/** Loads entry points from their source, in a process of its own, and reads their descriptors. */
export function descriptorsOf(specifiers: readonly string[]): Map<string, Descriptors> {
  const script = `
    ${specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`).join('\n')}
    const entries = [${specifiers.map((_, index) => `Object.values(entry${index})`).join()}];
    const isModule = (value) => Array.isArray(value?.provides);
    const movedTables = ({ provides }) => provides
      .filter(({ service }) => service.name === 'Schema')
      .flatMap(({ create }) => create({}).migrations.filter(({ movesTablesTo }) => movesTablesTo))
      .flatMap((move) => move.statements({}, 'sqlite'))
      .flatMap((sql) => /^drop table (\\w+)/.exec(sql)?.[1] ?? []);
    console.log(JSON.stringify(entries.map((values) => ({
      modules: values.filter(isModule),
      movedTables: values.filter(isModule).flatMap(movedTables),
      events: values.filter((value) => value?.kind === 'event'),
      services: values.filter((value) => value?.kind === 'one' || value?.kind === 'many'),
    }))));`;
  const flags = [
    `--conditions=${sourceCondition}`,
    '--import=tsx',
    '--input-type=module',
    '--eval',
  ];
  const output = execFileSync(process.execPath, [...flags, script], {
    cwd: workspaceRoot,
    encoding: 'utf8',
  });
  // The script above prints one of these for each specifier.
  return new Map(
    (JSON.parse(output) as Descriptors[]).map((found, index) => [specifiers[index] ?? '', found]),
  );
}
