// Runs in a process of its own, beside the build that it describes. See ../read-surface.ts.
import type { Schema } from '@mortise/database';
import type { Composition, Module, Service } from '@mortise/modules';
import type { WebServer } from '@mortise/web-kit';
import type { Command } from 'commander';
import type { ByName } from './by-name.js';
import { describeCommands } from './commands.js';
import { describeExport } from './exports.js';
import { describeMigrations } from './migrations.js';
import { describeModules } from './modules.js';
import { parseOpenApi } from './openapi.js';
import { describeRoutes } from './routes.js';
import { describeSettings } from './settings.js';
import type { Surface } from './surface.js';

interface Build {
  readonly entries: ByName<ByName<unknown>>;
  readonly createShop: (options: object) => Promise<Composition>;
  readonly server: Service<WebServer, 'one'>;
  readonly schemas: Service<Schema, 'many'>;
  readonly commander: typeof Command;
  readonly runCommand: () => Promise<unknown>;
}

export async function observe(build: Build): Promise<Omit<Surface, 'errors'>> {
  const { entries, createShop, server, schemas } = build;
  // A library that is also in the bundle is read there, so that one copy cannot stand in for the other.
  const exported = Object.entries(entries)
    .filter(([specifier]) => !(specifier.slice(1) in entries))
    .flatMap(([, entry]) => Object.entries(entry));
  const values = exported.map(([, value]) => value);
  // A program that calls `connect` itself passes these, which need not be the ones that modules provide.
  const exportedSchemas = exported.flatMap(([owner, value]) =>
    isSchema(value) ? [{ ...value, owner }] : [],
  );
  const modules = values.filter((one): one is Module => describeExport(one).startsWith('module '));
  const { report } = await createShop({ demo: true });

  const settings = { web: { port: 0 }, log: { level: 'silent' } };
  const { services, stop } = await (
    await createShop({ demo: true, settings })
  ).start({ server, schemas });
  try {
    const response = await fetch(`${await services.server.listen()}/api/openapi.json`);
    if (!response.ok) throw new Error(`GET /api/openapi.json answered ${response.status}.`);
    return {
      exports: mapValues(entries, (entry) => mapValues(entry, describeExport)),
      modules: describeModules(modules, report),
      ...describeRoutes(services.server.routes, parseOpenApi(await response.text())),
      commands: describeCommands(await programOf(build)),
      settings: describeSettings(modules, report),
      migrations: describeMigrations([...services.schemas, ...exportedSchemas]),
    };
  } finally {
    await services.server.close();
    await stop();
  }
}

/** Lets the command declare itself, and takes it at the moment when it would read its arguments. */
async function programOf({ commander, runCommand }: Build): Promise<Command> {
  const programs: Command[] = [];
  commander.prototype.parseAsync = function (this: Command) {
    programs.push(this);
    return Promise.resolve(this);
  };
  await runCommand();
  if (!programs[0]) throw new Error('The command never parsed its arguments.');
  return programs[0];
}

function isSchema(value: unknown): value is Schema {
  return describeExport(value).startsWith('schema ');
}

function mapValues<T, U>(object: ByName<T>, change: (value: T) => U): ByName<U> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}
