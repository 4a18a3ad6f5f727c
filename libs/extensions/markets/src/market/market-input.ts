import { domainToASCII } from 'node:url';
import { countryCodes, withEuSpeltOut } from '@mortise/address';
import { currencyCodes } from '@mortise/money';
import { priceRule, type PriceRuleInput } from '../prices/price-rule.js';
import { invalidMarket } from '../refusal.js';
import type { StoredMarket } from './market-store.js';

/** A market as a merchant gave it. What is left out stays, and null removes it. */
export interface MarketInput {
  readonly name: string;
  readonly currency: string;
  readonly countries: readonly string[];
  readonly locale?: string | null | undefined;
  readonly host?: string | null | undefined;
  readonly rule?: PriceRuleInput | null | undefined;
}

/** Checks each field by itself, and throws `invalid-market`. */
export function parseMarket(
  id: string,
  input: MarketInput,
  stored: StoredMarket | undefined,
  shopCurrency: string,
): StoredMarket {
  if (!/^[a-z][a-z0-9-]{0,31}$/.test(id))
    throw invalidMarket(
      'id',
      'An id has up to 32 small letters, digits and hyphens, and begins with a letter.',
    );
  const name = input.name.trim();
  if (name === '' || name.length > 100 || /\p{Cc}/u.test(name))
    throw invalidMarket('name', 'A name is one line of up to 100 characters.');
  const { locale = stored?.locale, host = stored?.host, rule } = input;
  return {
    id,
    name,
    currency: currencyIn(input.currency),
    countries: countriesIn(input.countries),
    ...(locale && { locale: localeIn(locale) }),
    ...(host && { host: hostIn(host) }),
    rule: rule === undefined ? (stored?.rule ?? null) : rule && priceRule(rule, shopCurrency),
  };
}

export function currencyIn(text: string): string {
  const code = text.trim().toUpperCase();
  if (currencyCodes.includes(code)) return code;
  throw invalidMarket('currency', `"${text}" is not a currency's code, such as USD or JPY.`);
}

function countriesIn(texts: readonly string[]): string[] {
  const codes = withEuSpeltOut(texts.map((one) => one.trim().toUpperCase()));
  const unknown = codes.find((code) => !countryCodes.includes(code));
  if (unknown === undefined) return [...new Set(codes)];
  throw invalidMarket('countries', `"${unknown}" is not a country's code, such as DE or JP.`);
}

function localeIn(text: string): string {
  try {
    const { baseName, language } = new Intl.Locale(text.trim());
    if (/^[a-z]{2,3}$/.test(language) && language !== 'und') return baseName;
  } catch {
    // The refusal below says more than the RangeError.
  }
  throw invalidMarket('locale', `"${text}" is not a language's tag, such as ja or de-CH.`);
}

function hostIn(text: string): string {
  // `domainToASCII` would drop a path, and decode a percent sign.
  const host = /^[\p{L}\p{M}\p{N}.-]+$/u.test(text.trim()) ? domainToASCII(text.trim()) : '';
  const isLabel = (label: string): boolean => /^(?!-)[a-z0-9-]{1,63}(?<!-)$/.test(label);
  if (host.length <= 253 && host.split('.').every(isLabel)) return host;
  const message = `"${text}" is not a host name such as shop.example.jp, with no scheme, port or path.`;
  throw invalidMarket('host', message);
}
