import type { Contender, Variant } from './contender.js';

function successes<T>(results: readonly PromiseSettledResult<T>[]): T[] {
  return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}

/** Fifty shoppers at once want the last five units. */
export async function lastUnits(shop: Contender, variant: Variant): Promise<string> {
  await shop.setStock(variant, 5);
  const shoppers = Array.from({ length: 50 }, async () => (await shop.openBasket([variant])).pay());
  const sales = successes(await Promise.allSettled(shoppers));
  const { paid } = await shop.booksOf(variant, sales);
  return `${sales.length} sold, ${paid / variant.price} paid for`;
}

/** One basket is submitted ten times at once. */
export async function repeatedSubmit(shop: Contender, variant: Variant): Promise<string> {
  const basket = await shop.openBasket([variant]);
  const answers = successes(
    await Promise.allSettled(Array.from({ length: 10 }, () => basket.pay())),
  );
  const { unitsSold, paid } = await shop.booksOf(variant, [...new Set(answers)]);
  return `${paid / variant.price} paid, ${unitsSold} taken from stock, ${answers.length} of 10 got the sale`;
}
