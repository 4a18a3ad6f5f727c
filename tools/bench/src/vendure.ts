import { setTimeout } from 'node:timers/promises';
import { check } from './client.js';
import { totalOf, type Contender, type Variant } from './contender.js';
import type { Work } from './load.js';
import { PAGE, STOCK, type Product } from './products.js';
import type { Program } from './program.js';
import { VENDURE_VERSION } from './vendure-install.js';
import { ADD, PAY, newShopper, type Order } from './vendure-orders.js';
import { prepareVendure } from './vendure-server.js';

const PRODUCT = `query ($slug: String) { product(slug: $slug) { slug name description variants { id sku price stockLevel } } }`;
const LIST = `query ($skip: Int) { search(input: { take: ${PAGE}, skip: $skip, sort: { name: ASC } }) {
  items { slug productName productVariantId inStock price { ... on SinglePrice { value } } } } }`;
function csvOf(products: readonly Product[]): string {
  const rows = products.map(({ name, handle, description, sku, price }) =>
    [
      name,
      handle,
      description,
      sku,
      (price / 100).toFixed(2),
      'standard',
      STOCK,
      true,
      ',,,,,',
    ].join(),
  );
  return [
    'name,slug,description,sku,price,taxCategory,stockOnHand,trackInventory,assets,facets,optionGroups,optionValues,variantAssets,variantFacets',
    ...rows,
  ].join('\n');
}

export async function installVendure(folder: string, url: string): Promise<Contender> {
  const { start, ask, asAdmin, importCsv } = await prepareVendure(folder, url);
  let server: Program;

  return {
    name: `Vendure ${VENDURE_VERSION}`,
    database: url.split('/').at(-1),
    start: () => (server = start()),

    importProducts: (products) => importCsv(csvOf(products), products.length),

    async survey(products) {
      await asAdmin('mutation { reindex { id } }');
      await server.until(async () => {
        await setTimeout(500);
        const { data } = await ask<{ search: { totalItems: number } }>(
          'shop',
          '{ search(input: {}) { totalItems } }',
        );
        check(data.search.totalItems === products.length, data);
      });
      const variants: Variant[] = [];
      const pages: Work[] = [];
      for (let skip = 0; skip < products.length; skip += PAGE) {
        const wanted = products.slice(skip, skip + PAGE);
        const show = async (): Promise<
          { slug: string; productVariantId: string; inStock: boolean; price: { value: number } }[]
        > => {
          const { items } = (
            await ask<{ search: { items: Awaited<ReturnType<typeof show>> } }>('shop', LIST, {
              skip,
            })
          ).data.search;
          check(
            wanted.every(
              ({ handle, price }, index) =>
                items[index]?.slug === handle &&
                items[index].price.value === price &&
                items[index].inStock,
            ),
            items,
          );
          return items;
        };
        const items = await show();
        variants.push(
          ...wanted.map((one, index) => ({ ...one, id: items[index]?.productVariantId ?? '' })),
        );
        if (wanted.length === PAGE) pages.push(show);
      }
      return { variants, pages };
    },

    async showProduct({ handle, price }) {
      const { data } = await ask<{
        product?: { slug: string; variants: { price: number; stockLevel: string }[] };
      }>('shop', PRODUCT, { slug: handle });
      const [variant] = data.product?.variants ?? [];
      check(
        data.product?.slug === handle &&
          variant?.price === price &&
          variant.stockLevel === 'IN_STOCK',
        data,
      );
    },

    async openBasket(variants) {
      const inputs = variants.map(({ id }) => ({ productVariantId: id, quantity: 1 }));
      const { data, token } = await ask<{
        addItemsToOrder: { order: Order; errorResults: unknown[] };
      }>('shop', ADD, { inputs });
      const { order, errorResults } = data.addItemsToOrder;
      check(errorResults.length === 0 && order.totalWithTax === totalOf(variants), data);
      const details = newShopper();
      return {
        async pay() {
          const { data } = await ask<{ payment: Order }>('shop', PAY, details, token);
          const { id = '', state, totalWithTax } = data.payment;
          check(state === 'PaymentSettled' && totalWithTax === totalOf(variants), data);
          return id;
        },
      };
    },

    async setStock({ id }, units) {
      await asAdmin(
        `mutation { updateProductVariants(input: [{ id: ${id}, stockOnHand: ${units} }]) { id } }`,
      );
    },

    async booksOf({ id }, saleIds) {
      const { productVariant } = await asAdmin<{ productVariant: { stockAllocated: number } }>(
        `{ productVariant(id: ${id}) { stockAllocated } }`,
      );
      let paid = 0;
      for (const saleId of saleIds) {
        const { order } = await asAdmin<{
          order: { payments: { state: string; amount: number }[] };
        }>(`{ order(id: ${saleId}) { payments { state amount } } }`);
        for (const { state, amount } of order.payments) if (state === 'Settled') paid += amount;
      }
      return { unitsSold: productVariant.stockAllocated, paid };
    },

    settled: () => Promise.resolve(),
  };
}
