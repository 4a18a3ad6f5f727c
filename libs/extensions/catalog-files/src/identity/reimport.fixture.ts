import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { expect } from 'vitest';
import { openShop } from '../shop.fixture.js';

export const QUANTITY = 'Variant Inventory Qty';

/** The file with `edit` applied to each row. A row for which it gives null is taken out. */
export function edited(text, edit) {
  const rows = parse(text, { columns: true }).flatMap((row) => {
    const change = edit(row);
    return change === null ? [] : [{ ...row, ...change }];
  });
  return stringify(rows, { header: true });
}

/** A shop that has imported these files, with short ways to sell from it and to look at it. */
export async function shopWith(url, ...files) {
  const shop = await openShop(url);
  const { catalog, inventory, contents } = shop;

  /** Imports a file that must have no errors, and gives the codes of its warnings. */
  async function load(text, options) {
    const { errors, warnings } = await shop.importText(text, options);
    expect(errors).toEqual([]);
    return warnings.map(({ code }) => code);
  }
  const variantOf = async (handle, index = 0) =>
    (await catalog.findProduct(handle)).variants[index];
  for (const file of files) await load(file);

  return {
    ...{ ...shop, load, variantOf },
    async sell(handle, quantity, { index = 0, ships = true } = {}) {
      const units = [{ variantId: (await variantOf(handle, index)).id, quantity }];
      await inventory.commit(units, 'sale');
      if (ships) await inventory.ship(units, 'sale');
    },
    async change(handle, index, change) {
      const { id, optionValues } = await variantOf(handle, index);
      await catalog.save([{ handle, variants: [{ id, optionValues, ...change }] }]);
    },
    /** Each variant as its handle, its option values and what is available. */
    async shelf() {
      const all = (await contents({ ids: true })).flatMap(({ handle, variants }) =>
        variants.map((variant) => ({ handle, ...variant })),
      );
      const stock = await inventory.availabilityOf(all.map(({ id }) => id));
      return all
        .map(({ handle, optionValues, id }) =>
          [handle, ...optionValues, stock.get(id).available].join(' '),
        )
        .join(', ');
    },
  };
}
