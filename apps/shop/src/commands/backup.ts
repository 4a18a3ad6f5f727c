import { Schema } from '@mortise/database';
import { DatabaseSettings, backUp, restore } from '@mortise/database/connect';
import { compose } from '@mortise/modules';
import { settingSources } from '../config-file.js';
import { configuredModules } from '../configured-modules.js';
import { modules } from '../wiring.js';

/** Of every module, switched off or not. The database is not started, since that would migrate it. */
async function storage(): Promise<{ settings: DatabaseSettings; schemas: readonly Schema[] }> {
  const settings = await settingSources();
  const onlyTables = [...modules, ...(await configuredModules(settings)).added].map((module) => ({
    ...module,
    provides: module.provides.filter(({ service }) => service.name === Schema.name),
    wraps: [],
  }));
  const { services } = await compose(onlyTables, { settings }).start({
    settings: DatabaseSettings,
    schemas: Schema,
  });
  return services;
}

export async function backUpTo(path: string): Promise<void> {
  const { settings, schemas } = await storage();
  await backUp(settings.url, path, schemas);
  console.log(`Backed up to ${path}.`);
}

export async function restoreFrom(path: string): Promise<void> {
  const { settings, schemas } = await storage();
  await restore(path, settings.url, schemas);
  console.log(`Restored from ${path}.`);
}
