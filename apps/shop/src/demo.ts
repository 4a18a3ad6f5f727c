import { readFile, readdir } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { CatalogImport } from '@mortise/catalog-files';
import { defineModule, provide, type Composition, type Module } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { Routes } from '@mortise/web-kit';

const assets = new URL('../assets/', import.meta.url);

/** Fills a shop that has no products, and leaves any other alone. */
export async function seedDemo(shop: Composition): Promise<void> {
  const { services, stop } = await shop.start({
    products: ProductRepository,
    importer: CatalogImport,
  });
  try {
    const first = await services.products.allProducts(1)[Symbol.asyncIterator]().next();
    if (!first.done) return;
    const { errors } = await services.importer.importFile(
      fileURLToPath(new URL('demo.csv', assets)),
    );
    if (errors[0]) throw new Error(`The demo catalogue did not import. ${errors[0].message}`);
  } finally {
    await stop();
  }
}

/** Wired with or without `--demo`, since a seeded shop may be started again without it. */
export const demoPicturesModule: Module = defineModule({
  name: 'demo-pictures',
  provides: [
    provide(Routes, {
      create: () => ({
        async register(scope) {
          for (const name of await readdir(new URL('pictures/', assets))) {
            const picture = await readFile(new URL(`pictures/${name}`, assets));
            scope.get(`/demo/${name}`, (_request, reply) =>
              reply.type('image/svg+xml').header('cache-control', 'max-age=3600').send(picture),
            );
          }
        },
      }),
    }),
  ],
});
