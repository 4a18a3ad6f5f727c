import { Catalog, PictureSubstitutes, catalogModule } from '@mortise/catalog';
import {
  Inventory,
  OngoingSalesCalculator,
  inventoryModule,
  noOngoingSales,
} from '@mortise/inventory';
import { standIn, startModule } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { createCatalogImport } from './catalog-import.js';
import { standardFormats } from './formats/standard-formats.js';

it('does not bring back the address of a picture that has moved', async () => {
  const moved = new Map(
    ['a', 'b'].map((name) => [`https://old.example/${name}.jpg`, '/media/same.webp']),
  );
  const shop = await startModule(catalogModule, {
    beside: [inventoryModule],
    standIns: [
      standIn(OngoingSalesCalculator, noOngoingSales),
      standIn(PictureSubstitutes, { substitutesFor: async () => moved }),
    ],
    wanted: { catalog: Catalog, inventory: Inventory, substitutes: PictureSubstitutes },
  });
  const importer = createCatalogImport({
    ...shop,
    money: { currency: 'USD' },
    formats: standardFormats,
  });
  const [a, b] = moved.keys();
  const text = `Handle,Title,Variant Price,Image Src,Variant Image\nmug,Mug,1.00,${a},${a}\nmug,,,${b},`;
  const file = { name: 'shop.csv', bytes: [Buffer.from(text)] };
  await importer.importFile(file);
  expect(await shop.catalog.findProduct('mug')).toMatchObject({
    images: [{ url: '/media/same.webp' }],
    variants: [{ imageUrl: '/media/same.webp' }],
  });
  expect((await importer.importFile(file, { dryRun: true })).changes.unchanged).toBe(1);
});
