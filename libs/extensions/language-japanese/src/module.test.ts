import { startModule } from '@mortise/module-testkit';
import { Translations, translatorFor } from '@mortise/web-core';
import { expect, it } from 'vitest';
import { languageJapaneseModule } from './index.js';

it('speaks to Japanese readers only, and keeps the placeholders of each text', async () => {
  const { all } = await startModule(languageJapaneseModule, { wanted: { all: Translations } });
  const said = (locale) => translatorFor(locale, all)('{count} products', { count: 3 });
  expect(['ja-JP', 'en-US'].map(said)).toEqual(['3件の商品', '3 products']);
  const placeholders = (text) => String(text.match(/\{\w+\}/g)?.sort());
  const texts = Object.entries(all[0].messages);
  expect(texts.filter(([english, text]) => placeholders(english) !== placeholders(text))).toEqual(
    [],
  );
});
