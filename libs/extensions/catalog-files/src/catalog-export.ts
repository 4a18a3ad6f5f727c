import { trailsOf, type Attribute, type Catalog } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { oneService, type Service } from '@mortise/modules';
import { variantName } from '@mortise/product';
import { csvText } from './csv-text.js';
import { exportHeader, exportRows, type ExportShape } from './export-rows.js';
import { localExportColumns } from './local/local-export.js';
import type { LocalNeeds } from './local/local-needs.js';
import { ownStockOf } from './own-stock.js';

/** Writes the catalogue out as CSV, a piece at a time. */
export interface CatalogExport {
  /** Every product as of one moment, in Shopify's columns and a few more. Importing it changes nothing. */
  products(write: (text: string) => Promise<void>): Promise<void>;
  /** The name and address of each variant with one of these SKUs. Resolves to the SKUs that none has. */
  links(
    skus: readonly string[],
    origin: string,
    write: (text: string) => Promise<void>,
  ): Promise<readonly string[]>;
}

/** The service through which an app exports the catalogue. */
export const CatalogExport: Service<CatalogExport, 'one'> = oneService('CatalogExport');

/** What `createCatalogExport` needs. */
export interface CatalogExportNeeds extends LocalNeeds {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly inventory: Inventory;
}

/** Makes the exporter. */
export function createCatalogExport(needs: CatalogExportNeeds): CatalogExport {
  const { database, catalog, inventory } = needs;

  /** The header comes first, and depends on every product. */
  async function shapeOf(): Promise<ExportShape> {
    let options = 3;
    const types = new Map<string, Attribute['type']>();
    for await (const chunk of catalog.allProducts()) {
      for (const { optionNames, attributes } of chunk) {
        options = Math.max(options, optionNames.length);
        for (const [key, value] of Object.entries(attributes))
          types.set(
            key,
            typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean',
          );
      }
    }
    const attributes = [...types]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, type]) => ({ key, type }));
    return { options, attributes, trails: trailsOf(await catalog.categories()) };
  }

  return {
    products: (write) =>
      database.snapshot(async () => {
        const shape = await shapeOf();
        const local = await localExportColumns(needs, shape.options);
        await write(csvText([[...exportHeader(shape), ...local.header]]));
        for await (const chunk of catalog.allProducts()) {
          const stock = await ownStockOf(
            inventory,
            chunk.flatMap(({ variants }) => variants.map(({ id }) => id)),
          );
          const localCells = await local.read(chunk);
          const rows = chunk.flatMap((product) =>
            exportRows(product, stock, shape).map((row, index) =>
              row.concat(localCells(product, index)),
            ),
          );
          await write(csvText(rows));
        }
      }),

    async links(skus, origin, write) {
      const found = await catalog.findBySkus(skus);
      const rows = [...new Set(skus)].flatMap((sku) =>
        found
          .filter((variant) => variant.sku === sku)
          .map((variant) => [
            sku,
            variant.product.name,
            variantName(variant),
            `${origin}/products/${encodeURIComponent(variant.product.handle)}`,
          ]),
      );
      await write(csvText([['SKU', 'Name', 'Variant', 'URL'], ...rows]));
      return skus.filter((sku) => !found.some((variant) => variant.sku === sku));
    },
  };
}
