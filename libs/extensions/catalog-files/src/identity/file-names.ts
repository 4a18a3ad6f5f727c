import { nameKey, type ProductHistory } from '@mortise/catalog';
import type { FileProduct } from '../catalog-format.js';
import { TextIndex } from '../text-index.js';

/** The SKUs of a product in a file, each once. */
export function skusOf({ variants }: FileProduct): string[] {
  return [...new Set(variants.flatMap(({ draft }) => draft.sku ?? []))];
}

/** The names in the whole file. What one row means can depend on what the others list. */
export class FileNames {
  readonly #handles = new TextIndex();
  /** Of the products that have no handle. */
  readonly #names = new TextIndex();
  /** By key, and as they are spelled. */
  readonly #skus = new TextIndex();
  readonly #spellings = new TextIndex();
  readonly #shared = new TextIndex();
  readonly #spelledTwice = new TextIndex();

  add(product: FileProduct): void {
    const { handle, name } = product.draft;
    if (handle !== undefined) this.#handles.add(handle);
    else if (name !== undefined) this.#names.add(nameKey(name));
    for (const sku of skusOf(product)) {
      const key = nameKey(sku);
      const isNewSpelling = this.#spellings.add(sku) === undefined;
      if (this.#skus.add(key) === undefined) continue;
      this.#shared.add(key);
      if (isNewSpelling) this.#spelledTwice.add(key);
    }
  }

  hasHandle(handle: string): boolean {
    return this.#handles.has(handle);
  }

  hasName(name: string): boolean {
    return this.#names.has(nameKey(name));
  }

  hasSku(sku: string): boolean {
    return this.#skus.has(nameKey(sku));
  }

  /** Whether several of the file's products have this SKU. */
  shares(sku: string): boolean {
    return this.#shared.has(nameKey(sku));
  }

  /** Whether case or spaces tell this SKU from another in the file, so that they count. */
  spellsTwice(sku: string): boolean {
    return this.#spelledTwice.has(nameKey(sku));
  }

  /** Whether the file has rows for this product of the shop, other than those of `besides`. */
  lists({ product, handles }: ProductHistory, besides: FileProduct): boolean {
    if (besides.draft.handle !== undefined)
      return [product.handle, ...handles].some(
        (one) => one !== besides.draft.handle && this.hasHandle(one),
      );
    if (this.hasName(product.name) && nameKey(product.name) !== nameKey(besides.draft.name ?? ''))
      return true;
    const own = new Set(skusOf(besides).map(nameKey));
    return product.variants.some(({ sku }) => sku && this.hasSku(sku) && !own.has(nameKey(sku)));
  }
}
