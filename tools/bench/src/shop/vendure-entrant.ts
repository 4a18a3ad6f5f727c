import { check } from '../client.js';
import { PAGE } from '../products.js';
import type { Program } from '../program.js';
import { VENDURE_VERSION } from '../vendure-install.js';
import { ADD, PAY, newShopper, type Order } from '../vendure-orders.js';
import { prepareVendure } from '../vendure-server.js';
import { SoldOut, type Entrant, type Premises } from './entrant.js';
import { RULES } from './rules.js';
import { stockVendure } from './vendure-stocking.js';

const PRODUCT = `query ($slug: String) { product(slug: $slug) { name description variants { id name sku price stockLevel } } }`;
const SEARCH = `query ($input: SearchInput!) { search(input: $input) {
  items { slug productName inStock price { ... on PriceRange { min } } } } }`;

interface Product {
  readonly name: string;
  readonly description: string;
  readonly variants: readonly { sku: string; price: number; stockLevel: string }[];
}

interface Paying {
  readonly transition: Order;
  readonly payment: Order;
}

/** Vendure with its default search and its mail plugin. It renders no pages and issues no invoices. */
export async function openVendure({
  folder,
  url,
  mailFolder,
  catalogue,
}: Premises): Promise<Entrant> {
  const vendure = await prepareVendure(folder, url, {
    MAIL_FOLDER: mailFolder,
    TAX_PERCENT: String(RULES.taxPercent),
    SHIPPING_PRICE: String(RULES.shipping),
  });
  const { ask, asAdmin } = vendure;
  let server: Program | undefined;
  async function restart(database: string): Promise<Program> {
    await server?.stop();
    server = vendure.start(database);
    await server.until(() => ask('shop', '{ activeChannel { id } }'));
    return server;
  }
  await restart(url);
  const ids = await stockVendure(vendure, catalogue);

  return {
    name: `Vendure ${VENDURE_VERSION}`,
    mailHas: ['Order confirmation'],
    restart,

    async lookUp(slug) {
      const { product } = (await ask<{ product: Product }>('shop', PRODUCT, { slug })).data;
      const variants = product.variants.map(({ sku, price, stockLevel }) => ({
        sku,
        price,
        isInStock: stockLevel === 'IN_STOCK',
      }));
      return { ...product, variants };
    },

    async find({ text, category, brands, colours, isByPrice }) {
      const input = {
        ...{ take: PAGE, groupByProduct: true, term: text },
        collectionId: category && ids.collections.get(category),
        // A value that no product has is unknown to Vendure.
        facetValueFilters: [brands, colours].flatMap((values) =>
          values ? { or: values.flatMap((value) => ids.facetValues.get(value) ?? []) } : [],
        ),
        ...(isByPrice && { sort: { price: 'ASC' } }),
      };
      const { data } = await ask<{ search: { items: { slug: string; price: { min: number } }[] } }>(
        'shop',
        SEARCH,
        { input },
      );
      return data.search.items.map(({ slug, price }) => ({ handle: slug, price: price.min }));
    },

    async buy(articles) {
      const inputs = articles.map(({ sku }) => ({
        productVariantId: ids.variants.get(sku),
        quantity: 1,
      }));
      const added = await ask<{ addItemsToOrder: { errorResults: Order[] } }>('shop', ADD, {
        inputs,
      });
      const [refusal] = added.data.addItemsToOrder.errorResults;
      if (refusal?.__typename === 'InsufficientStockError') throw new SoldOut('Sold out.');
      check(!refusal, added.data);
      const { data } = await ask<Paying>('shop', PAY, newShopper(), added.token);
      if (data.transition.transitionError?.includes('insufficient stock'))
        throw new SoldOut('Sold out.');
      check(data.payment.state === 'PaymentSettled', data);
      return data.payment.totalWithTax ?? NaN;
    },

    async setStock({ sku }, units) {
      await asAdmin(
        `mutation { updateProductVariants(input: [{ id: ${ids.variants.get(sku)}, stockOnHand: ${units} }]) { id } }`,
      );
    },

    async unitsSold({ sku }) {
      const { variant } = await asAdmin<{ variant: { stockAllocated: number } }>(
        `{ variant: productVariant(id: ${ids.variants.get(sku)}) { stockAllocated } }`,
      );
      return variant.stockAllocated;
    },
  };
}
