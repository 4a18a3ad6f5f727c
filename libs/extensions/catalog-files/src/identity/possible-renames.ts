import { nameKey, type Catalog } from '@mortise/catalog';
import { quoted, type Notes } from '../findings.js';
import { TextIndex } from '../text-index.js';
import { skusOf } from './file-names.js';
import type { Identified } from './identify.js';

/** With no SKU, a renamed product looks like a new one beside one that the file leaves out. */
export class PossibleRenames {
  readonly #listed = new TextIndex();
  /** Of the new products that have a handle. Another title makes those other products. */
  readonly #titles = new TextIndex();
  /** The first new product that has only its name. */
  #named: Identified | undefined;
  #hasTitles = false;

  note(product: Identified, { isNew, hasHandle }: { isNew: boolean; hasHandle: boolean }): void {
    if (!isNew) this.#listed.add(product.draft.handle);
    const isAdded =
      isNew && !product.leftOutIfNew && product.variants.some((one) => !one.leftOutIfNew);
    if (!isAdded || skusOf(product).length > 0) return;
    if (hasHandle) {
      this.#titles.add(nameKey(product.draft.name ?? ''));
      this.#hasTitles = true;
    } else this.#named ??= product;
  }

  /** Warns once, when the whole file has been noted. */
  async warn(catalog: Catalog, notes: Notes): Promise<void> {
    if (!this.#named && !this.#hasTitles) return;
    for await (const products of catalog.allProducts()) {
      for (const { handle, name, archived, variants } of products) {
        if (archived || this.#listed.has(handle) || variants.some(({ sku }) => sku)) continue;
        const added = this.#titles.has(nameKey(name)) ? name : this.#named?.draft.name;
        if (added === undefined) continue;
        const message = `The file adds products that have no SKU, such as ${quoted(added)}, and leaves out others that stay in the shop, such as ${quoted(handle)}. If one was renamed, it is there twice, with its stock: archive the old one. To rename a product, use the admin or an export.`;
        notes.warning({ code: 'product-added', message });
        return;
      }
    }
  }
}
