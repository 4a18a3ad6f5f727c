import { Clock } from '@mortise/modules';
import { formatMoney, type Money } from '@mortise/money';
import { Translations, WebSettings, translatorFor, type Translate } from '@mortise/web-kit';

/** How the shop writes. `publicUrl` is empty if it does not know its own address. */
export interface Voice {
  readonly locale: string;
  readonly t: Translate;
  readonly money: (amount: Money) => string;
  readonly day: (when: Date) => string;
  readonly publicUrl: string;
}

/** The voice for a locale. With none, it is that of the shop's first. */
export type Voices = (locale?: string) => Voice;

export const voiceNeeds = { web: WebSettings, clock: Clock, translations: Translations };

interface VoiceNeeds {
  readonly web: WebSettings;
  readonly clock: Clock;
  readonly translations: readonly Translations[];
}

export function createVoices({ web, clock, translations }: VoiceNeeds): Voices {
  const made = new Map<string, Voice>();
  return (locale = web.locales[0] ?? 'en-US') => {
    const voice: Voice = made.get(locale) ?? {
      locale,
      publicUrl: web.publicUrl,
      t: translatorFor(locale, translations),
      money: (amount) => formatMoney(amount, locale),
      day: (when) =>
        when.toLocaleDateString(locale, { dateStyle: 'long', timeZone: clock.timeZone }),
    };
    made.set(locale, voice);
    return voice;
  };
}

/** The same voice with links to a market's own host, under the scheme and port of the shop's address. */
export function atHost(voice: Voice, host: string | undefined): Voice {
  if (!host) return voice;
  const url = new URL(voice.publicUrl || `https://${host}`);
  url.host = host;
  return { ...voice, publicUrl: url.href.replace(/\/$/, '') };
}
