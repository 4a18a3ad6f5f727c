import type { Catalog } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import type { Product, ProductTexts } from '@mortise/product';
import type { OfferedLanguages } from './offered-languages.js';
import type { TextEditor } from './text-editor.js';

export const PERMISSION = 'translations.edit';

/** What the routes and the screens need. */
export interface EditingNeeds {
  readonly editor: TextEditor;
  readonly texts: ProductTexts;
  readonly catalog: Catalog;
  readonly offered: OfferedLanguages;
}

/** A product also answers to its former handles. */
export async function productAt(catalog: Catalog, handle: string): Promise<Product> {
  const product = await catalog.findProduct(handle);
  if (product) return product;
  throw new MortiseError('not-found', 'product-not-found', `There is no product "${handle}".`);
}
