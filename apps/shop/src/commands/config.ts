import { MortiseError, messageOf } from '@mortise/modules';
import { DatabaseSettings, connectIfThere } from '@mortise/database/connect';
import { RunningSettings, createStoredSettings, type StoredSettings } from '@mortise/setup';
import { table } from '../table.js';
import { withServices } from '../with-services.js';

type Stored = Readonly<Record<string, unknown>>;

/** Neither of these opens the database, so a stored value that stops the shop cannot stop them. */
const wanted = { database: DatabaseSettings, running: RunningSettings };

/** The database is neither created nor migrated. With no stored settings in it, `work` is not called. */
async function withStored<T>(
  url: string,
  work: (stored: Stored, store: StoredSettings) => T | Promise<T>,
): Promise<T | undefined> {
  const database = await connectIfThere(url);
  if (!database) return undefined;
  try {
    const store = createStoredSettings({ database });
    const stored = await store.read().catch((error: unknown) => {
      if (!/no such table|does not exist/.test(messageOf(error))) throw error;
    });
    return stored ? await work(stored, store) : undefined;
  } finally {
    await database.close();
  }
}

export async function showConfig({ json }: { readonly json?: boolean }): Promise<void> {
  const report = await withServices(wanted, async ({ database, running }) => {
    const withAdmins = await withStored(database.url, (stored) => running.report(stored)).catch(
      (error: unknown) =>
        console.error(`warning: What was set in the admin is not shown. ${messageOf(error)}`),
    );
    return withAdmins ?? running.report();
  });
  const settings = report.map(({ editable, isStored, ...setting }) => ({
    ...setting,
    source: isStored ? 'admin' : setting.source,
    editable: editable !== undefined,
  }));
  for (const { name, storedMustBe } of settings.filter((one) => one.storedMustBe))
    console.error(`warning: The stored ${name} is passed over. It must be ${storedMustBe}.`);
  if (json) return console.log(JSON.stringify({ settings }, null, 2));
  const rows = settings.map(({ name, env, source, value }) => [
    name,
    env,
    source,
    JSON.stringify(value),
  ]);
  console.log(table([['SETTING', 'VARIABLE', 'FROM', 'VALUE'], ...rows]));
}

export async function unsetConfig(names: readonly string[]): Promise<void> {
  const unknown = (name: string): MortiseError =>
    new MortiseError('not-found', 'setting-not-stored', `${name} was not set in the admin.`);
  await withServices(wanted, async ({ database, running }) => {
    const isDone = await withStored(database.url, async (stored, store) => {
      const missing = names.find((name) => !Object.hasOwn(stored, name));
      if (missing !== undefined) throw unknown(missing);
      const currency = { 'money.currency': stored['money.currency'] };
      if (running.report(currency).some(({ name, isStored }) => isStored && names.includes(name))) {
        const message = 'Change the currency in the admin, which also restates the prices.';
        throw new MortiseError('conflict', 'currency-fixed', message);
      }
      await store.write(Object.fromEntries(names.map((name) => [name, undefined])));
      return true;
    });
    if (!isDone) throw unknown(names.join(', '));
  });
  console.log(`Cleared ${names.join(', ')}.`);
}
