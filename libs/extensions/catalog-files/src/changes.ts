import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '@mortise/catalog';
import type { Inventory } from '@mortise/inventory';
import { toDecimal } from '@mortise/money';
import { variantName, type Product } from '@mortise/product';
import type { Identified } from './identity/identify.js';
import { ownStockOf } from './own-stock.js';

const MOST_LISTED = 100;

/** What an import does to one product. */
export interface Change {
  readonly handle: string;
  readonly name: string;
  readonly isNew: boolean;
  /** Such as `price of Large: 20.00 → 22.00`. */
  readonly details: readonly string[];
}

/** What an import does, or after a dry run would do. Only the first hundred products are listed. */
export interface Changes {
  created: number;
  updated: number;
  unchanged: number;
  readonly listed: Change[];
}

export async function noteChanges(
  { catalog, inventory }: { readonly catalog: Catalog; readonly inventory: Inventory },
  batch: readonly Identified[],
  planned: readonly Product[],
  changes: Changes,
  localDetails: ReadonlyMap<string, readonly string[]>,
): Promise<void> {
  const stored = new Map(
    (await catalog.findProducts(planned.map(({ handle }) => handle))).map((one) => [
      one.handle,
      one,
    ]),
  );
  const stock = await ownStockOf(
    inventory,
    [...stored.values()].flatMap(({ variants }) => variants.map(({ id }) => id)),
  );
  const files = new Map(batch.map((one) => [one.draft.handle, one]));

  function* detailsOf(
    before: Product,
    after: Product,
    given: Identified | undefined,
  ): Generator<string> {
    if (given?.newHandle) yield `handle: ${before.handle} → ${given.newHandle}`;
    yield* differing({ ...before, variants: [] }, { ...after, variants: [] });
    for (const variant of before.variants)
      if (!after.variants.some(({ id }) => id === variant.id))
        yield `removes ${variantName(variant) || 'its only variant'}`;
    for (const variant of after.variants) {
      const old = before.variants.find(({ id }) => id === variant.id);
      const of = variant.optionValues.length > 0 ? ` of ${variantName(variant)}` : '';
      if (!old) {
        yield `adds ${variantName(variant) || 'a variant'}`;
        continue;
      }
      for (const field of differing(old, variant))
        yield field === 'price'
          ? `price${of}: ${toDecimal(old.price)} → ${toDecimal(variant.price)}`
          : `${field}${of}`;
      const [had, has] = [
        stock.get(old.id),
        given?.variants.find(({ draft }) => draft.id === variant.id)?.stock,
      ];
      for (const field of had && has ? differing(had, has) : [])
        yield field === 'onHand' ? `stock${of}: ${had?.onHand} → ${has?.onHand}` : `${field}${of}`;
    }
  }

  for (const after of planned) {
    const { handle, name } = after;
    const before = stored.get(handle);
    const details = before
      ? [...detailsOf(before, after, files.get(handle)), ...(localDetails.get(handle) ?? [])]
      : [];
    const kind = !before ? 'created' : details.length > 0 ? 'updated' : 'unchanged';
    changes[kind]++;
    if (kind !== 'unchanged' && changes.listed.length < MOST_LISTED)
      changes.listed.push({ handle, name, isNew: !before, details: details.slice(0, 20) });
  }
}

function differing(before: object, after: object): string[] {
  return Object.entries(after).flatMap(([key, value]) =>
    isDeepStrictEqual(Reflect.get(before, key), value) ? [] : [key],
  );
}
