import { check } from '../client.js';
import type { Work } from '../load.js';
import type { Article, Listing } from './catalogue.js';
import { chanceFrom, different } from './chance.js';
import { checkCards, type Question } from './questions.js';
import { totalOf } from './rules.js';
import type { Stall } from './stall.js';

const CARD = /class="card"><a href="\/products\/([^"]+)".*?class="price">\$([\d.]+)/g;

/** Something that shoppers do over and over. */
export interface ShopWork {
  readonly title: string;
  /** Gives nothing if the shop cannot do it. */
  of(stall: Stall): Work | undefined;
}

/** By the names that `--work` takes. */
export const WORKS: Readonly<Record<string, ShopWork>> = {
  'look-up': {
    title: 'Look-up: a product as JSON',
    of: ({ shop, catalogue }) =>
      withEach(catalogue, async ({ handle, name, description, variants }) => {
        const shown = await shop.lookUp(handle);
        const isShown = ({ sku, price }: Article): boolean =>
          shown.variants.some((one) => one.sku === sku && one.price === price && one.isInStock);
        check(
          shown.name === name && shown.description === description && variants.every(isShown),
          shown,
        );
      }),
  },
  search: {
    title: 'Search that never repeats',
    of: (stall) => finding(stall, stall.questions.searches(5)),
  },
  filter: {
    title: 'Filter that never repeats',
    of: (stall) => finding(stall, stall.questions.filters()),
  },
  'product-page': {
    title: 'Product page',
    of: ({ shop: { pages }, catalogue }) =>
      pages &&
      withEach(catalogue, async ({ handle, name, price, description }) => {
        const page = await pages.product(handle);
        const wanted = [
          `<h1>${name}</h1>`,
          `$${price / 100}.00`,
          description.slice(-40),
          'Add to basket',
        ];
        const missing = wanted.filter((text) => !page.includes(text));
        check(missing.length === 0, { handle, missing });
      }),
  },
  'category-page': {
    title: 'Category page',
    of: (stall) => listing(stall, stall.questions.categories()),
  },
  'search-page': {
    title: 'Search page with facets',
    of: (stall) => listing(stall, stall.questions.searches(6)),
  },
  checkout: { title: 'Checkout with the rules', of: (stall) => checkoutAt(stall) },
};

/** Buys three different variants. The first product is kept for the rush. */
export function checkoutAt(stall: Stall, seed = 7): Work {
  const [chance, articles] = [
    chanceFrom(seed),
    stall.catalogue.slice(1).flatMap(({ variants }) => variants),
  ];
  return () =>
    purchase(
      stall,
      different(3, () => chance.oneOf(articles)),
    );
}

/** One sale, whose total is checked and whose mail becomes due. */
export async function purchase(
  { shop, mailbox }: Stall,
  articles: readonly Article[],
  onBusy?: () => void,
): Promise<void> {
  const paid = await shop.buy(articles, onBusy);
  mailbox.expect();
  check(paid === totalOf(articles), { paid, wanted: totalOf(articles), articles });
}

function withEach(catalogue: readonly Listing[], work: (one: Listing) => Promise<void>): Work {
  const chance = chanceFrom(8);
  return () => work(chance.oneOf(catalogue));
}

function finding({ shop }: Stall, next: () => Question): Work {
  return async () => {
    const question = next();
    checkCards(question, await shop.find(question));
  };
}

function listing({ shop: { pages } }: Stall, next: () => Question): Work | undefined {
  if (!pages) return undefined;
  return async () => {
    const question = next();
    const [page, { matches }] = [await pages.list(question), question];
    const cards = [...page.matchAll(CARD)].map(([, handle = '', price]) => ({
      handle,
      price: Number(price) * 100,
    }));
    checkCards(question, cards);
    // Every product has two colours, so this facet is always offered.
    const colour = matches[0]?.colours[0] ?? '';
    const inColour = matches.filter(({ colours }) => colours.includes(colour)).length;
    const wanted = [
      `>${matches.length.toLocaleString('en')} product`,
      `${colour} <span class="muted">(${inColour})`,
    ];
    const missing = wanted.filter((text) => !page.includes(text));
    check(missing.length === 0, { asked: question.text ?? question.category, missing });
  };
}
