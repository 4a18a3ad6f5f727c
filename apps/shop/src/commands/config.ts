import { MortiseError, messageOf, type SettingReport } from '@mortise/modules';
import { DatabaseSettings } from '@mortise/database/connect';
import { RunningSettings } from '@mortise/setup';
import { table } from '../table.js';
import { withServices } from '../with-services.js';
import { scopeOfMarket, withStored } from './stored-config.js';

interface ConfigOptions {
  readonly json?: boolean;
  readonly market?: string;
}

/** Neither of these opens the database, so a stored value that stops the shop cannot stop them. */
const wanted = { database: DatabaseSettings, running: RunningSettings };

export async function showConfig({ json, market }: ConfigOptions): Promise<void> {
  const report = await withServices(wanted, async ({ database, running }) => {
    const within = await scopeOfMarket(database.url, market);
    const withAdmins = await withStored(database.url, (stored) =>
      running.report(stored, within),
    ).catch((error: unknown) =>
      console.error(`warning: What was set in the admin is not shown. ${messageOf(error)}`),
    );
    return withAdmins ?? running.report({}, within);
  });
  for (const { name, storedMustBe } of report.filter((one) => one.storedMustBe))
    console.error(`warning: The stored ${name} is passed over. It must be ${storedMustBe}.`);
  if (json) return console.log(JSON.stringify({ market, settings: report.map(jsonOf) }, null, 2));
  const rows = report.map((setting) => [
    setting.name,
    setting.env,
    market === undefined ? placeOf(setting) : originOf(setting),
    JSON.stringify(setting.value),
  ]);
  console.log(table([['SETTING', 'VARIABLE', 'FROM', 'VALUE'], ...rows]));
}

function jsonOf(report: SettingReport): object {
  const { editable, isStored, scope, isWithheld, ...setting } = report;
  return {
    ...setting,
    source: scope !== undefined ? 'market' : isStored ? 'admin' : setting.source,
    ...(scope !== undefined && { setIn: placeOf(report) }),
    ...(isWithheld && { withheld: true }),
    editable: editable !== undefined,
  };
}

/** Where a value was written. */
function placeOf({ isStored, source, scoped, scope }: SettingReport): string {
  if (scoped === 'fixed' && scope !== undefined) return 'fixed';
  return isStored ? 'admin' : source;
}

/** Whether a value is the market's, the shop's or the default. */
function originOf(setting: SettingReport): string {
  const place = placeOf(setting);
  if (setting.scope !== undefined) return `market (${place})`;
  if (setting.isWithheld) return `default (another ${setting.unit})`;
  return place === 'default' ? place : `shop (${place})`;
}

export async function unsetConfig(
  names: readonly string[],
  { market }: ConfigOptions = {},
): Promise<void> {
  await withServices(wanted, async ({ database, running }) => {
    const scope = (await scopeOfMarket(database.url, market))?.scope;
    const keyOf = (name: string): string => (scope === undefined ? name : `${scope}/${name}`);
    const where = scope === undefined ? '' : ` for the market "${scope}"`;
    const unknown = (name: string): MortiseError =>
      new MortiseError(
        'not-found',
        'setting-not-stored',
        `${name} was not set in the admin${where}.`,
      );
    const isDone = await withStored(database.url, async (stored, store) => {
      const missing = names.find((name) => !Object.hasOwn(stored, keyOf(name)));
      if (missing !== undefined) throw unknown(missing);
      const currency = { 'money.currency': stored['money.currency'] };
      if (running.report(currency).some(({ name, isStored }) => isStored && names.includes(name))) {
        const message = 'Change the currency in the admin, which also restates the prices.';
        throw new MortiseError('conflict', 'currency-fixed', message);
      }
      await store.write(Object.fromEntries(names.map((name) => [keyOf(name), undefined])));
      return true;
    });
    if (!isDone) throw unknown(names.join(', '));
  });
  console.log(`Cleared ${names.join(', ')}.`);
}
