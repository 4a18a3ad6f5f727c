import { manyService, provide, type Provision, type Service } from '@mortise/modules';

/** One module's messages in one language, by their English text. `error:CODE` stands for any message with that code. */
export interface Translations {
  /** Such as `de`, or `de-CH` for what differs there. */
  readonly language: string;
  readonly messages: Readonly<Record<string, string>>;
}

/** The service through which modules translate their messages, or reword another's. */
export const Translations: Service<Translations, 'many'> = manyService('Translations');

/** Offers translations. Of two for one message, the later module's is used. */
export function provideTranslations(
  language: string,
  messages: Translations['messages'],
): Provision {
  // A form shows a module's settings before they have activated it.
  return { ...provide(Translations, { create: () => ({ language, messages }) }), whileIdle: true };
}

/** Gives English text in the reader's language, with each `{name}` filled in. What has no translation stays English. */
export type Translate = (
  text: string,
  values?: Readonly<Record<string, string | number>>,
) => string;

/** Makes the translator for a locale such as `de-CH`. */
export function translatorFor(locale: string, all: readonly Translations[]): Translate {
  const languages = [locale.split('-')[0], locale];
  const messages = new Map(
    languages
      .flatMap((wanted) => all.filter(({ language }) => language === wanted))
      .flatMap((one) => Object.entries(one.messages)),
  );
  return (text, values) => {
    const message = messages.get(text) ?? text;
    return values
      ? message.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))
      : message;
  };
}
