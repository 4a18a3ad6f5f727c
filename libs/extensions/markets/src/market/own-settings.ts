import { MortiseError, type ScopeSettings } from '@mortise/modules';
import { DEFAULT_MARKET } from '@mortise/product';
import type { SettingChoices } from '@mortise/web-kit';
import { invalidMarket } from '../refusal.js';

/** The scoped settings that are given with a market. Null follows the shop. */
export interface OwnSettings {
  readonly pricesIncludeTax: boolean | null;
  readonly shopName: string | null;
  readonly theme: string | null;
}

/** What is left out stays. */
export type OwnSettingsInput = {
  readonly [Key in keyof OwnSettings]?: OwnSettings[Key] | undefined;
};

export interface OwnSettingsNeeds {
  readonly settings: ScopeSettings | undefined;
  readonly offered: readonly SettingChoices[];
}

const settingOf = {
  pricesIncludeTax: 'tax.pricesIncludeTax',
  shopName: 'storefront.name',
  theme: 'storefront.theme',
} as const;
const fields = ['pricesIncludeTax', 'shopName', 'theme'] as const;

/** The labels of the installed themes by id. The standard theme's id is empty. */
export function themesAmong(offered: readonly SettingChoices[]): Readonly<Record<string, string>> {
  return offered.find(({ setting }) => setting === settingOf.theme)?.choices ?? {};
}

export async function readOwnSettings(
  id: string,
  settings: ScopeSettings | undefined,
): Promise<OwnSettings> {
  const all = id === DEFAULT_MARKET ? [] : ((await settings?.read(id)) ?? []);
  const [gross, shopName, theme] = fields.map(
    (field) => all.find(({ name, scope }) => name === settingOf[field] && scope === id)?.value,
  );
  return {
    pricesIncludeTax: typeof gross === 'boolean' ? gross : null,
    shopName: typeof shopName === 'string' ? shopName : null,
    theme: typeof theme === 'string' ? theme : null,
  };
}

/** Stores what differs, in the caller's transaction. */
export async function writeOwnSettings(
  id: string,
  input: OwnSettingsInput,
  { settings, offered }: OwnSettingsNeeds,
): Promise<void> {
  const given = fields.filter((field) => input[field] !== undefined);
  const stored = given.length > 0 ? await readOwnSettings(id, settings) : undefined;
  const changed = given.filter((field) => input[field] !== stored?.[field]);
  if (!changed[0]) return;
  if (id === DEFAULT_MARKET)
    throw invalidMarket(
      changed[0],
      "The default market has the shop's settings. Change those in the settings.",
    );
  if (!settings) throw invalidMarket(changed[0], 'This shop keeps no settings for a market.');
  const { theme } = input;
  if (theme && changed.includes('theme') && !Object.hasOwn(themesAmong(offered), theme))
    throw invalidMarket('theme', `The shop has no theme "${theme}".`);
  const values = changed.map((field) => [settingOf[field], input[field] ?? undefined] as const);
  await settings.write(id, Object.fromEntries(values)).catch(atOwnFields);
}

/** Lays a refusal on the market's fields, where it named the settings behind them. */
function atOwnFields(error: unknown): never {
  if (!MortiseError.is(error)) throw error;
  const faults = Object.entries(error.details['fields'] ?? {}).map(
    ([name, fault]: [string, unknown]) =>
      [fields.find((field) => settingOf[field] === name) ?? name, fault] as const,
  );
  const details = { ...error.details, fields: Object.fromEntries(faults) };
  throw new MortiseError(error.kind, error.code, error.message, details);
}
