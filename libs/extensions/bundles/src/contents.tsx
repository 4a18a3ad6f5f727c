import type { Database } from '@mortise/database';
import { variantName, type ProductRepository, type Variant } from '@mortise/product';
import type { Translate } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { createPartStore } from './part-store.js';
import { fullNameOf } from './variant-names.js';

interface ContentsNeeds {
  readonly database: Database;
  readonly products: ProductRepository;
}

/** What each of a product's bundles contains, for its page. */
export async function contentsOf(
  variants: readonly Pick<Variant, 'id' | 'optionValues'>[],
  { database, products }: ContentsNeeds,
  t: Translate,
): Promise<VNode | null> {
  const made = await createPartStore({ database }).partsOf(variants.map(({ id }) => id));
  if (made.size === 0) return null;
  const known = await products.findVariants([...made.values()].flat().map((one) => one.variantId));
  return (
    <section>
      <h2>{t('In this set')}</h2>
      {variants
        .filter(({ id }) => made.has(id))
        .map((variant) => (
          <>
            {variants.length > 1 && <h3>{variantName(variant)}</h3>}
            <ul>
              {made.get(variant.id)?.map(({ variantId, quantity }) => {
                const part = known.get(variantId);
                return part && <li>{`${quantity} × ${fullNameOf(part)}`}</li>;
              })}
            </ul>
          </>
        ))}
    </section>
  );
}
