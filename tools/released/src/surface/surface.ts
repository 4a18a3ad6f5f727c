import { distinct, type Change } from '../change.js';
import type { ByName } from './by-name.js';
import { compareCommands, type CommandFacts } from './commands.js';
import { compareErrors } from './errors.js';
import { compareExports } from './exports.js';
import type { JsonSchema } from './json-schemas.js';
import { compareMigrations, type MigrationFacts } from './migrations.js';
import { compareModules, type ModuleFacts } from './modules.js';
import { compareRoutes, type RouteFacts } from './routes.js';
import { compareSettings, type SettingFacts } from './settings.js';

/** All that a build offers at run time. Each part is one file of the record. */
export interface Surface {
  /** By entry point, what each exported value is. */
  readonly exports: ByName<ByName<string>>;
  readonly modules: ByName<ModuleFacts>;
  readonly routes: ByName<RouteFacts>;
  /** The JSON schemas that routes refer to by name. */
  readonly shapes: ByName<JsonSchema>;
  readonly commands: ByName<CommandFacts>;
  readonly settings: ByName<SettingFacts>;
  /** By code, the kinds of error that carry it. The kind decides the HTTP status. */
  readonly errors: ByName<readonly string[]>;
  /** In order, by the owner of each schema that is wired, and by the name of each that is exported. */
  readonly migrations: ByName<readonly MigrationFacts[]>;
}

export function compareSurfaces(released: Surface, today: Surface): Change[] {
  return distinct([
    ...compareExports(released.exports, today.exports),
    ...compareModules(released.modules, today.modules),
    ...compareRoutes(released, today),
    ...compareCommands(released.commands, today.commands),
    ...compareSettings(released.settings, today.settings),
    ...compareErrors(released.errors, today.errors),
    ...compareMigrations(released.migrations, today.migrations),
  ]);
}
