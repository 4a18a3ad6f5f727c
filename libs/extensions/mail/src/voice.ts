import type { Clock } from '@mortise/modules';
import { formatMoney, type Money } from '@mortise/money';
import {
  translatorFor,
  type Translate,
  type Translations,
  type WebSettings,
} from '@mortise/web-kit';

/** How the shop writes. `publicUrl` is empty if it does not know its own address. */
export interface Voice {
  readonly locale: string;
  readonly t: Translate;
  readonly money: (amount: Money) => string;
  readonly day: (when: Date) => string;
  readonly publicUrl: string;
}

/** As much of a voice as it takes to describe a sale. */
export type Wording = Pick<Voice, 'locale' | 't' | 'money'>;

/** The merchant is written to in English, as in the admin. */
export const english: Wording = {
  locale: 'en-US',
  t: translatorFor('en-US', []),
  money: (amount) => formatMoney(amount),
};

interface VoiceNeeds {
  readonly web: WebSettings;
  readonly clock: Clock;
  readonly translations: readonly Translations[];
}

export function voiceOf({ web, clock, translations }: VoiceNeeds): Voice {
  const [locale = 'en-US'] = web.locales;
  return {
    locale,
    publicUrl: web.publicUrl,
    t: translatorFor(locale, translations),
    money: (amount) => formatMoney(amount, locale),
    day: (when) => when.toLocaleDateString(locale, { dateStyle: 'long', timeZone: clock.timeZone }),
  };
}
