import { currencyCodes, formatMoney, money, toDecimal, type Money } from '@mortise/money';
import type { Problem } from '../server/problem.js';
import { translatorFor, type Translate, type Translations } from '../translations.js';
import type { Input } from './input.js';

/** What every component gets as its second argument. */
export interface View {
  readonly locale: string;
  /** The currency of this visit, which is the shop's unless the visit is to another market. */
  readonly currency?: string;
  readonly t: Translate;
  /** A refusal in the reader's language. A message with no translation of its own gets that of its code. */
  readonly explain: (problem: Pick<Problem, 'code' | 'detail'>) => string;
  /** An amount as people read it, such as `$12.50`. A number is minor units of `currency`. */
  readonly money: (amount: Money | number) => string;
  /** An amount as a field holds it, such as `12.50`, or `12,50` for a German. Null gives an empty string. */
  readonly decimal: (amount: Money | number | null | undefined) => string;
  /** A moment's day in the shop's time zone, or a day such as `2030-12-31`. */
  readonly day: (when: Date | string) => string;
  readonly moment: (when: Date) => string;
  /** The path and query of this page, without any prefix. */
  readonly address: string;
  /** In a visit under a prefix, gives a plain path that prefix. Links, forms and redirects get it unasked, so only raw HTML and scripts need this. */
  readonly link?: (address: string) => string;
  /** Ties a form to the session. It is empty if there is no session. */
  readonly formToken: string;
  /** Set when a page is shown again after its form was refused. Fields then show what was typed. */
  readonly refused?: { readonly form: Input; readonly problem: Problem };
}

/** The part of a view that depends only on the locale and the currency, and so is made once for each. */
export type Formatter = Omit<View, 'address' | 'link' | 'formToken' | 'refused'>;

export function formatterFor(
  locale: string,
  translations: readonly Translations[],
  currency: string,
  timeZone: string,
): Formatter {
  const [days, plainDays] = [timeZone, 'UTC'].map(
    (zone) => new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: zone }),
  );
  const moments = new Intl.DateTimeFormat(locale, {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone,
  });
  const asMoney = (amount: Money | number): Money =>
    typeof amount === 'number' ? money(amount, currency) : amount;
  const t = translatorFor(locale, translations);
  const hasComma = (1.5).toLocaleString(locale).includes(',');
  return {
    locale,
    currency,
    t,
    explain(problem) {
      const { code, detail } = problem;
      if (t(detail) !== detail) return t(detail);
      const reasoned = reasonIn(problem, t);
      if (reasoned) return reasoned;
      const expectation = expectationIn(detail, t);
      if (expectation) return expectation;
      // One translation serves a message whatever its first number, its quotation and its currency are.
      const [, quoted = ''] = /"([^]*)"/.exec(detail) ?? [];
      const unquoted = detail.replace(/"[^]*"/, '"{quoted}"');
      const named = unquoted.match(/\b[A-Z]{3}\b/g)?.find((code) => currencyCodes.includes(code));
      const general = named ? unquoted.replace(named, '{currency}') : unquoted;
      const withCount = (text: string): [string, string] => [
        text.replace(/\d+/, '{count}'),
        /\d+/.exec(text)?.[0] ?? '',
      ];
      const [known, count = ''] =
        [withCount(detail), [general], withCount(general), [`error:${code}`]].find(
          ([text = '']) => t(text) !== text,
        ) ?? [];
      return known ? t(known, { count, quoted, currency: named ?? currency }) : detail;
    },
    money: (amount) => formatMoney(asMoney(amount), locale),
    decimal(amount) {
      const text = amount == null ? '' : toDecimal(asMoney(amount));
      // Before three decimals a comma could mark thousands, and the field would be refused.
      return hasComma ? text.replace(/\.(?!\d{3}$)/, ',') : text;
    },
    day: (when) => (typeof when === 'string' ? plainDays : days)?.format(new Date(when)) ?? '',
    moment: (when) => moments.format(when),
  };
}

/** Translates `error:CODE:REASON {subject}`, for a problem that has those members. */
function reasonIn(problem: Pick<Problem, 'code'>, t: Translate): string | undefined {
  if (!('reason' in problem) || typeof problem.reason !== 'string') return undefined;
  const key = `error:${problem.code}:${problem.reason} {subject}`;
  const subject = 'subject' in problem ? String(problem.subject) : '';
  return t(key) === key ? undefined : t(key, { subject });
}

/** Translates `It must be …` if its second half, which is a setting's `expects`, has a translation. */
function expectationIn(detail: string, t: Translate): string | undefined {
  const [, expects] = /^It must be (.+)\.$/.exec(detail) ?? [];
  if (expects === undefined) return undefined;
  const [, least, most = ''] = /^a whole number from (\S+) to (\S+)$/.exec(expects) ?? [];
  const what = least ? t('a whole number from {least} to {most}', { least, most }) : t(expects);
  return what === expects ? undefined : t('It must be {what}.', { what });
}

/** The first of the visitor's wishes that the shop offers, by whole tag or else by language. */
export function localeAmong(offered: readonly string[], wishes: string): string | undefined {
  const ranked = wishes
    .slice(0, 500)
    .toLowerCase()
    .split(',')
    .map((wish) => ({
      tag: wish.split(';')[0]?.trim() ?? '',
      weight: Number(/;\s*q=([\d.]+)/.exec(wish)?.[1] ?? 1),
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  const languageOf = (tag: string): string | undefined => tag.toLowerCase().split('-')[0];
  return ranked.flatMap(({ tag }) => [
    ...offered.filter((one) => one.toLowerCase() === tag),
    ...offered.filter((one) => languageOf(one) === languageOf(tag)),
  ])[0];
}
