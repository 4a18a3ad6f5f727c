import type { Translate } from '@mortise/web-kit';
import type { Statement } from './declaration.js';

/** The declaration itself, in the same words on the page and in the mail. */
export function sentenceOf({ goods }: Statement, t: Translate): string {
  return goods === ''
    ? t('I withdraw from my contract for this order.')
    : t('I withdraw from my contract for the goods named here.');
}

/** Each thing that was typed, with its label. */
export function detailsOf(statement: Statement, t: Translate): { label: string; text: string }[] {
  return [
    { label: t('Name'), text: statement.name },
    { label: t('Order number'), text: statement.orderNumber },
    { label: t('E-mail address'), text: statement.email },
    { label: t('Goods'), text: statement.goods },
  ].filter(({ text }) => text !== '');
}

/** The date and the time, with its zone. */
export function exactly(when: Date, locale: string, timeZone: string): string {
  return when.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'long', timeZone });
}
