import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { buyer, freePort } from '@mortise/testing';
import { check, clientOf } from './client.js';
import { totalOf, type Contender, type Variant } from './contender.js';
import type { Work } from './load.js';
import { PAGE, STOCK, type Product } from './products.js';
import { startNode, type Program } from './program.js';
import { VENDURE_VERSION, fetchVendure } from './vendure-install.js';

const PRODUCT = `query ($slug: String) { product(slug: $slug) { slug name description variants { id sku price stockLevel } } }`;
const LIST = `query ($skip: Int) { search(input: { take: ${PAGE}, skip: $skip, sort: { name: ASC } }) {
  items { slug productName productVariantId inStock price { ... on SinglePrice { value } } } } }`;
const ADD = `mutation ($inputs: [AddItemInput!]!) { addItemsToOrder(inputs: $inputs) { order { id totalWithTax } errorResults { __typename } } }`;
/** In one request, which is its quickest way. */
const PAY = `mutation ($customer: CreateCustomerInput!, $address: CreateAddressInput!) {
  customer: setCustomerForOrder(input: $customer) { __typename }
  address: setOrderShippingAddress(input: $address) { __typename }
  shipping: setOrderShippingMethod(shippingMethodId: [1]) { __typename }
  transition: transitionOrderToState(state: "ArrangingPayment") { __typename }
  payment: addPaymentToOrder(input: { method: "instant", metadata: {} }) { __typename ... on Order { id state totalWithTax } }
}`;

interface Reply<Data> {
  readonly data: Data;
  readonly token: string;
}

interface Order {
  readonly __typename: string;
  readonly id?: string;
  readonly state?: string;
  readonly totalWithTax?: number;
}

function csvOf(products: readonly Product[]): string {
  const rows = products.map(({ name, handle, description, sku, price }) =>
    [name, handle, description, sku, (price / 100).toFixed(2), 'none', STOCK, true, ',,,,,'].join(),
  );
  return [
    'name,slug,description,sku,price,taxCategory,stockOnHand,trackInventory,assets,facets,optionGroups,optionValues,variantAssets,variantFacets',
    ...rows,
  ].join('\n');
}

export async function installVendure(folder: string, url: string): Promise<Contender> {
  mkdirSync(folder);
  const [script, port, password] = [fetchVendure(), await freePort(), randomUUID()];
  const send = clientOf(port);
  const start = (mode = ''): Program =>
    startNode(folder, [script, String(port), url, mode], {
      VENDURE_DISABLE_TELEMETRY: 'true',
      ADMIN_PASSWORD: password,
    });

  async function ask<Data>(
    api: string,
    query: string,
    variables = {},
    token = '',
  ): Promise<Reply<Data>> {
    const { body, headers } = await send<{ data: Data; errors?: unknown }>(
      'POST',
      `/${api}-api`,
      { query, variables },
      token ? { authorization: `Bearer ${token}` } : {},
    );
    check(!body.errors, body);
    return { data: body.data, token: String(headers['vendure-auth-token']) };
  }

  let server = start('new');
  const { token: admin } = await server.until(() =>
    ask('admin', `mutation { login(username: "bench", password: "${password}") { __typename } }`),
  );
  const asAdmin = async <Data>(query: string): Promise<Data> =>
    (await ask<Data>('admin', query, {}, admin)).data;
  await server.until(async () => {
    const found = await asAdmin<{ paymentMethods: { totalItems: number } }>(
      '{ paymentMethods { totalItems } }',
    );
    check(found.paymentMethods.totalItems === 1, found);
  });
  await server.stop();
  let shoppers = 0;

  return {
    name: `Vendure ${VENDURE_VERSION}`,
    database: url.split('/').at(-1),
    start: () => (server = start()),

    async importProducts(products) {
      const body = new FormData();
      const query =
        'mutation ($file: Upload!) { importProducts(csvFile: $file) { imported errors } }';
      body.set('operations', JSON.stringify({ query, variables: { file: null } }));
      body.set('map', JSON.stringify({ 0: ['variables.file'] }));
      body.set('0', new Blob([csvOf(products)], { type: 'text/csv' }), 'products.csv');
      const answer = await fetch(`http://127.0.0.1:${port}/admin-api`, {
        method: 'POST',
        body,
        headers: { authorization: `Bearer ${admin}` },
      });
      const text = await answer.text();
      check(text.includes(`{"imported":${products.length},"errors":[]}`), text);
    },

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
      const { name, line1, city, postalCode, country } = buyer.shippingAddress;
      const details = {
        customer: {
          emailAddress: `shopper-${++shoppers}@example.com`,
          firstName: 'Test',
          lastName: 'Shopper',
        },
        address: { fullName: name, streetLine1: line1, city, postalCode, countryCode: country },
      };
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
