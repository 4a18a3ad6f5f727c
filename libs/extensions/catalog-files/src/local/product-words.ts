import type { ProductTextEditor } from '@mortise/catalog';
import type { ProductText } from '@mortise/product';
import type { Identified } from '../identity/identify.js';
import type { LocalText } from './local-values.js';

/** A translated cell with its row. */
export interface Word extends LocalText {
  readonly row: number;
}

/** Every translated cell of a product's rows. */
export function wordsOf({ local = [], variants }: Identified): Word[] {
  return [...local, ...variants.flatMap((variant) => variant.local ?? [])].flatMap(
    ({ row, texts = [] }) => texts.map((text) => ({ row, ...text })),
  );
}

/** The names and descriptions in a batch, by language and handle. */
export function textsOf(batch: readonly Identified[]): Map<string, Map<string, ProductText>> {
  const languages = new Map<string, Map<string, ProductText>>();
  for (const product of batch) {
    for (const { language, field, text } of wordsOf(product)) {
      if (field !== 'name' && field !== 'description') continue;
      const texts = languages.get(language) ?? new Map<string, ProductText>();
      const { handle } = product.draft;
      const change = field === 'name' ? { name: text } : { descriptionHtml: text };
      languages.set(language, texts.set(handle, { ...texts.get(handle), ...change }));
    }
  }
  return languages;
}

/** Which of the batch's names and descriptions differ from the shop's. */
export async function textChangesIn(
  batch: readonly Identified[],
  editor: ProductTextEditor,
): Promise<{ handle: string; detail: string }[]> {
  const changes = [];
  for (const [language, texts] of textsOf(batch)) {
    const stated = await editor.statedIn(language, [...texts.keys()]);
    for (const [handle, text] of texts)
      for (const field of ['name', 'descriptionHtml'] as const)
        if (text[field] !== undefined && text[field] !== stated.get(handle)?.[field])
          changes.push({ handle, detail: `${field} in ${language}` });
  }
  return changes;
}
