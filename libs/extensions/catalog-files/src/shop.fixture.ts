import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogSchema, createCatalog } from '@mortise/catalog';
import { connect } from '@mortise/database/connect';
import { createInventory, inventorySchema, noOngoingSales } from '@mortise/inventory';
import { closeAfter, manualClock, scratchFolder } from '@mortise/testing';
import { createCatalogExport, createCatalogImport, standardFormats } from './index.js';

export async function openShop(
  url = join(scratchFolder(), 'shop.db'),
  currency = 'USD',
  seams = {},
) {
  const database = closeAfter(await connect(url, [catalogSchema, inventorySchema]));
  const money = { currency };
  const catalog = await createCatalog({ database, money, clock: manualClock(), attributeSets: [] });
  const bill = new Map();
  const inventory = createInventory({
    database,
    clock: manualClock(),
    ongoingSales: noOngoingSales,
    adjusters: [],
    places: seams.places,
    bills: [{ partsOf: async (ids) => new Map([...bill].filter(([id]) => ids.includes(id))) }],
  });
  const exporter = createCatalogExport({ database, catalog, inventory, ...seams });
  const importer = createCatalogImport({
    database,
    catalog,
    inventory,
    money,
    formats: standardFormats,
    ...seams,
  });

  async function exported() {
    let text = '';
    await exporter.products(async (piece) => void (text += piece));
    return text;
  }

  /** Every product, with each variant's stock beside it. */
  async function contents({ ids = false } = {}) {
    const products = [];
    for await (const chunk of catalog.allProducts()) products.push(...chunk);
    const stock = await inventory.availabilityOf(
      products.flatMap(({ variants }) => variants.map(({ id }) => id)),
    );
    return products.map((product) => ({
      ...product,
      variants: product.variants.map(({ id, ...variant }) => {
        const { onHand, tracked, backorder } = stock.get(id);
        return { ...variant, ...(ids && { id }), onHand, tracked, backorder };
      }),
    }));
  }

  function importText(content, options) {
    const path = join(scratchFolder(), 'products.csv');
    writeFileSync(path, content);
    return importer.importFile(path, options);
  }
  return { bill, database, catalog, inventory, exporter, exported, importer, importText, contents };
}
