import { setTimeout } from 'node:timers/promises';
import { check } from '../client.js';
import { STOCK } from '../products.js';
import type { VendureServer } from '../vendure-server.js';
import { categoriesOf, csvOf, pathOf, type Listing } from './catalogue.js';
import { RULES } from './rules.js';

/** Vendure's ids for the benchmark's names. */
export interface VendureIds {
  /** By SKU. */
  readonly variants: ReadonlyMap<string, string>;
  /** By the name of the value, which no two facets share. */
  readonly facetValues: ReadonlyMap<string, string>;
  /** By the category's path. */
  readonly collections: ReadonlyMap<string, string>;
}

/** Gives a running Vendure the catalogue, a collection for each category, the promotion and a full search index. */
export async function stockVendure(
  { asAdmin, importCsv }: VendureServer,
  catalogue: readonly Listing[],
): Promise<VendureIds> {
  async function idsOf(list: string, field: string): Promise<Map<string, string>> {
    const ids = new Map<string, string>();
    for (let skip = 0; skip === ids.size; skip += 1000) {
      const { page } = await asAdmin<{ page: { items: { id: string; key: string }[] } }>(
        `{ page: ${list}(options: { skip: ${skip}, take: 1000, sort: { id: ASC } }) { items { id key: ${field} } } }`,
      );
      for (const { id, key } of page.items) ids.set(key, id);
    }
    return ids;
  }
  async function jobsDone(): Promise<void> {
    for (let isBusy = true; isBusy;) {
      await setTimeout(500);
      const { jobs } = await asAdmin<{ jobs: { items: { state: string }[] } }>(
        '{ jobs(options: { take: 1000 }) { items { state error } } }',
      );
      const failed = jobs.items.filter(({ state }) => state === 'FAILED');
      check(failed.length === 0, failed);
      isBusy = jobs.items.some(({ state }) => state !== 'COMPLETED');
    }
  }

  for (let from = 0; from < catalogue.length; from += 250) {
    const batch = catalogue.slice(from, from + 250);
    await importCsv(vendureCsv(batch), batch.length);
  }
  const [variants, facetValues] = [
    await idsOf('productVariants', 'sku'),
    await idsOf('facetValues', 'name'),
  ];
  const collections = new Map<string, string>();
  for (const category of catalogue.flatMap(categoriesOf)) {
    const path = pathOf(category);
    if (collections.has(path)) continue;
    const input = {
      parentId: collections.get(pathOf(category.slice(0, -1))),
      translations: [
        {
          languageCode: 'en',
          name: category.at(-1),
          slug: path.replaceAll('/', '-'),
          description: '',
        },
      ],
      // A collection also has the filters of those above it.
      filters: [
        operation('facet-value-filter', {
          facetValueIds: [facetValues.get(category.at(-1) ?? '')],
          containsAny: false,
        }),
      ],
    };
    const { made } = await asAdmin<{ made: { id: string } }>(
      'mutation ($input: CreateCollectionInput!) { made: createCollection(input: $input) { id } }',
      { input },
    );
    collections.set(path, made.id);
  }
  await asAdmin(
    'mutation ($input: CreatePromotionInput!) { createPromotion(input: $input) { __typename } }',
    {
      input: {
        enabled: true,
        translations: [{ languageCode: 'en', name: 'Offer' }],
        conditions: [
          operation('minimum_order_amount', { amount: RULES.minSpend, taxInclusive: false }),
        ],
        actions: [operation('order_percentage_discount', { discount: RULES.percentOff })],
      },
    },
  );
  // The search plugin holds back the jobs that fill collections until it is told to run them.
  await asAdmin('mutation { runPendingSearchIndexUpdates { success } }');
  await jobsDone();
  await asAdmin('mutation { reindex { id } }');
  await jobsDone();
  return { variants, facetValues, collections };
}

function operation(code: string, values: object): object {
  return {
    code,
    arguments: Object.entries(values).map(([name, value]) => ({
      name,
      value: JSON.stringify(value),
    })),
  };
}

function vendureCsv(listings: readonly Listing[]): string {
  return csvOf(
    'name,slug,description,facets,optionGroups,optionValues,variantFacets,sku,price,taxCategory,stockOnHand,trackInventory,assets,variantAssets',
    listings.flatMap(({ handle, name, description, brand, category, material, variants }) => {
      const facets = [
        `brand:${brand}`,
        `material:${material}`,
        ...category.map((one, depth) => `level${depth}:${one}`),
      ];
      const product = [name, handle, description, facets.join('|'), 'Size|Colour'];
      return variants.map(({ size, colour, sku, price }, row) => [
        ...product.map((cell) => (row === 0 ? cell : '')),
        ...[`${size}|${colour}`, `size:${size}|colour:${colour}`, sku, (price / 100).toFixed(2)],
        ...['standard', STOCK, 'true', '', ''],
      ]);
    }),
  );
}
