import type { MarketPriceEditor, StatedPrice } from '@mortise/catalog';
import { toDecimal, type Money } from '@mortise/money';
import type { Market, MarketPrices, Variant } from '@mortise/product';
import type { FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { localKey } from './local-columns.js';
import type { LocalPrice } from './local-values.js';

/** What a row changes, and the same in words. */
export interface Changed<T> {
  readonly change: T;
  readonly detail: string;
}

interface Pricing {
  readonly priceEditor: MarketPriceEditor;
  readonly markets: readonly Market[];
  readonly notes: Notes;
}

const textOf = (money: Money | null | undefined): string => (money ? toDecimal(money) : 'none');

/** Reads the prices that the rows' variants have, and gives a function that says what a row changes of them. */
export async function priceChangesIn(
  rows: readonly FileVariant[],
  { priceEditor, markets, notes }: Pricing,
): Promise<(row: FileVariant) => Changed<LocalPrice>[]> {
  const stated = new Map<string, ReadonlyMap<string, StatedPrice>>();
  const withheld = new Map<string, ReadonlySet<string>>();
  for (const { id: market } of markets) {
    const ids = rows.flatMap(({ draft, local }) =>
      local?.prices?.some((one) => one.market === market) ? (draft.id ?? []) : [],
    );
    if (ids.length === 0) continue;
    stated.set(market, await priceEditor.statedIn(market, ids));
    withheld.set(market, await priceEditor.withheldIn(market, ids));
  }

  function changeOf(given: LocalPrice, { row, draft }: FileVariant): Changed<LocalPrice>[] {
    const { market, included } = given;
    const before = stated.get(market)?.get(draft.id ?? '');
    const changed = (change: LocalPrice, what: string, from?: Money | null, to?: Money | null) => [
      { change, detail: `${what} in ${market}: ${textOf(from)} → ${textOf(to)}` },
    ];
    const isWithheld = withheld.get(market)?.has(draft.id ?? '') === true;
    if (included === false && given.price) {
      const reason = 'given a price in a market that does not include them';
      const message = 'The price was left out, since the row is not included in that market.';
      notes.warning({
        code: 'not-on-sale',
        message,
        reason,
        row,
        column: localKey('price', market),
      });
    }
    if (included === false || (included && isWithheld && !given.price)) {
      const detail = `included in ${market}: ${included ? 'yes' : 'no'}`;
      return included === isWithheld ? [{ change: { market, included }, detail }] : [];
    }

    const { price = before?.price, compareAtPrice = before?.compareAtPrice ?? null } = given;
    if (!price) {
      const reason = 'given a compare-at price in a market where they have no price';
      const message =
        'The compare-at price was left out, since the variant has no price of its own in that market.';
      const column = localKey('compareAtPrice', market);
      if (compareAtPrice) notes.warning({ code: 'price-missing', message, reason, row, column });
      return [];
    }
    const change = { market, price, compareAtPrice };
    if (price.amount === before?.price.amount)
      return compareAtPrice?.amount === before.compareAtPrice?.amount
        ? []
        : changed(change, 'compare-at price', before.compareAtPrice, compareAtPrice);
    if (price.amount === 0 && draft.price?.amount !== 0) {
      const [message, reason] = ['The price is 0, so this is free there.', 'given a price of 0'];
      notes.warning({
        code: 'zero-price',
        message,
        reason,
        row,
        column: localKey('price', market),
      });
    }
    return changed(change, 'price', before?.price, price);
  }

  return (row) => (row.local?.prices ?? []).flatMap((given) => changeOf(given, row));
}

/** Shopify converts a blank price itself. Here that takes a rule, which `sample`, any variant, shows under another id. */
export async function warnOfUnpriced(
  markets: readonly Market[],
  sample: Variant,
  { marketPrices, notes }: { readonly marketPrices: MarketPrices; readonly notes: Notes },
): Promise<void> {
  for (const market of markets) {
    if ((await marketPrices.pricesIn(market, [{ ...sample, id: 'none' }])).size > 0) continue;
    const message = `Rows are included in ${quoted(market.name)} with a blank price. Unless they have one there already, they are not sold there until you state a price, or a rate for that market.`;
    notes.warning({ code: 'price-missing', message });
  }
}
