/** The languages of PayPal's pages. The first of a language stands for its other regions. */
const LOCALES = (
  'da-DK de-DE en-US en-AU en-GB es-ES fr-FR fr-CA he-IL id-ID it-IT ja-JP nl-NL no-NO pl-PL ' +
  'pt-PT pt-BR ru-RU sv-SE th-TH tr-TR zh-CN zh-HK zh-TW'
).split(' ');

/** PayPal's nearest locale. With none, it chooses by the shopper's account. */
export function localeFor(tag: string | undefined): string | undefined {
  if (tag === undefined) return undefined;
  const { language, region } = new Intl.Locale(tag).maximize();
  const spoken = LOCALES.filter((one) => one.startsWith(`${language.replace(/^n[bn]$/, 'no')}-`));
  return spoken.find((one) => one.endsWith(`-${region}`)) ?? spoken[0];
}
