import type Stripe from 'stripe';

type Locale = Stripe.Checkout.SessionCreateParams.Locale;

const LOCALES: readonly Locale[] = (
  'ar bg cs da de el en en-GB es es-419 et fi fil fr fr-CA he hi-IN hr hu id it ja ko lt lv ms mt ' +
  'nb nl pl pt pt-BR ro ru sk sl sv th tr vi zh zh-HK zh-TW'
).split(' ');

/** Stripe's nearest locale. With none, its page follows the browser. */
export function localeFor(tag: string | undefined): Locale | undefined {
  if (tag === undefined) return undefined;
  const { language, region } = new Intl.Locale(tag).maximize();
  return [`${language}-${region}`, language.replace(/^n[no]$/, 'nb')].find((one) =>
    LOCALES.includes(one),
  );
}
