import type { ProductHistory } from '@mortise/catalog';
import type { Availability, Inventory } from '@mortise/inventory';
import type { Variant } from '@mortise/product';
import type { FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import type { FileNames } from './file-names.js';
import type { Identified } from './identify.js';
import type { KnownProducts, KnownVariant } from './known-products.js';

/** Decides about rows whose SKU the shop has in another product. */
export interface SkuOwners {
  /** Notes that rows of their own product mean these variants, which therefore stay in it. */
  claim(variants: Iterable<Variant>): void;
  /** The variant that moves to this row, because the file lists its product without it. */
  takeFor(row: FileVariant, product: Identified, shop: KnownProducts): Variant | undefined;
  /** The product without the variants that have moved. */
  remainderOf(known: ProductHistory): ProductHistory;
  /** Whether the row would give a first count to units that another product may already be selling. It warns if so. */
  isCountedElsewhere(
    row: FileVariant,
    stock: Availability | undefined,
    product: Identified,
    shop: KnownProducts,
  ): Promise<boolean>;
}

/** Makes one for the course of a file. */
export function createSkuOwners(inventory: Inventory, file: FileNames, notes: Notes): SkuOwners {
  const [claimed, moved] = [new Set<string>(), new Set<string>()];

  function elsewhere(
    { draft: { sku } }: FileVariant,
    product: Identified,
    shop: KnownProducts,
  ): KnownVariant[] {
    if (!sku) return [];
    return (
      shop
        .withSku(sku)
        .filter(({ of }) => of.product.handle !== product.draft.handle)
        .filter(({ variant: { id } }) => !claimed.has(id) && !moved.has(id))
        // If the file lists both, it means there to be two.
        .filter(({ of }) => !(file.shares(sku) && file.lists(of, product)))
    );
  }

  function remainderOf(known: ProductHistory): ProductHistory {
    if (moved.size === 0) return known;
    const stays = ({ id }: Variant): boolean => !moved.has(id);
    const product = { ...known.product, variants: known.product.variants.filter(stays) };
    return { ...known, product, formerVariants: known.formerVariants.filter(stays) };
  }

  return {
    remainderOf,

    claim(variants) {
      for (const { id } of variants) claimed.add(id);
    },

    takeFor(row, product, shop) {
      const [owner, other] = elsewhere(row, product, shop);
      if (!owner || other || !file.lists(owner.of, product)) return undefined;
      // A product cannot be left with no variant.
      if (remainderOf(owner.of).product.variants.length === 1) return undefined;
      moved.add(owner.variant.id);
      const message = `This variant moves here from ${quoted(owner.of.product.handle)}, with its stock.`;
      notes.warning({ code: 'variant-moved', message, row: row.row, column: 'sku' });
      return owner.variant;
    },

    async isCountedElsewhere(row, stock, product, shop) {
      const { sku, price } = row.draft;
      if (!row.stock.onHand || price === undefined || stock?.onHand) return false;
      const owners = elsewhere(row, product, shop).filter(({ of }) => !of.product.archived);
      const [owner] = owners;
      if (!owner) return false;
      if (stock && (await inventory.movementsOf(stock.variantId, 1)).length > 0) return false;
      const theirs = await inventory.availabilityOf(owners.map(({ variant }) => variant.id));
      if (![...theirs.values()].some(({ tracked }) => tracked)) return false;
      const message = `The product ${quoted(owner.of.product.handle)} has the SKU ${quoted(sku ?? '')} too, so this count was left out. If they are different goods, set it under Stock. If not, archive that product and import again.`;
      notes.warning({ code: 'sku-in-use', message, row: row.row, column: 'sku' });
      return true;
    },
  };
}
