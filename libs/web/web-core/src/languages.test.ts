import { expect, it } from 'vitest';
import { fallbacksOf, languageName, languageTag, languagesToTranslate } from './languages.js';

it('spells a language in one way, and refuses what is none', () => {
  expect(['DE', ' de_ch ', 'zh-hant-tw', 'es-419'].map(languageTag)).toEqual([
    'de',
    'de-CH',
    'zh-Hant-TW',
    'es-419',
  ]);
  for (const given of ['', 'German', 'de-', 'de-CH-x', '../de'])
    expect(() => languageTag(given)).toThrow('is not a language');
  expect(fallbacksOf('zh-Hant-TW')).toEqual(['zh-Hant-TW', 'zh-Hant', 'zh']);
  expect(languageName('de-CH', 'en-US')).toBe('German (Switzerland)');
});

it('offers a bare language unless two locales share it', () => {
  expect(languagesToTranslate(['en-US', 'de-DE', 'en-US', 'ja-JP'], ['de', 'fr'])).toEqual([
    'de',
    'ja',
    'fr',
  ]);
  expect(languagesToTranslate(['en-US', 'de-DE', 'de', 'en'], [])).toEqual(['de']);
  expect(languagesToTranslate(['en', 'en-GB'], [])).toEqual(['en-GB']);
  expect(languagesToTranslate(['en-US', 'en-GB', 'de-DE', 'de-CH'], [])).toEqual([
    'en-GB',
    'de-DE',
    'de-CH',
  ]);
});
