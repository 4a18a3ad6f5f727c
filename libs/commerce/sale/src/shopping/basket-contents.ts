import type { Basket, BasketLine } from '@mortise/basket';
import { fillFields } from '@mortise/fields';
import type { Shortage, Units } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { sum } from '@mortise/money';
import type { BasketToPrice, LinePart, LineToPrice } from '@mortise/pricing';
import { productsFor, variantName, type SellableVariant } from '@mortise/product';
import type { WhereShort } from '../allocation.js';
import type { ShoppingNeeds } from '../needs.js';
import { audienceOf } from './basket-market.js';
import { lineFieldsOf, type LineField } from './line-fields.js';

export type SellableLine = LineToPrice & Pick<BasketLine, 'variantId' | 'heldUntil'>;

export interface WithdrawnLine extends BasketLine {
  readonly name: string | null;
  /** What is wrong with its fields, if its variant is still for sale. */
  readonly fault?: MortiseError;
}

export interface Contents {
  readonly currency: string;
  /** The language of the names, if one was asked for. */
  readonly locale: string | undefined;
  readonly sellable: readonly SellableLine[];
  /** Lines whose variant is unknown, whose product is not published or not sold in the market, or whose fields it does not take. */
  readonly withdrawn: readonly WithdrawnLine[];
}

export async function contentsOf(
  basket: Basket,
  needs: ShoppingNeeds,
  locale?: string,
): Promise<Contents> {
  const audience = await audienceOf(basket, needs, locale);
  const { currency } = audience.market ?? needs.money;
  const products = await productsFor(audience, needs);
  const variants = await products.findVariants(
    basket.lines.flatMap((line) => [line, ...(line.parts ?? [])]).map((one) => one.variantId),
  );
  const handles = basket.lines.flatMap(
    (line) => variants.get(line.variantId)?.product.handle ?? [],
  );
  const fields = await lineFieldsOf(handles, currency, needs.lineFields);

  const sellable: SellableLine[] = [];
  const withdrawn: WithdrawnLine[] = [];
  for (const line of basket.lines) {
    const variant = variants.get(line.variantId);
    if (!variant?.product.published) {
      withdrawn.push({ ...line, name: variant ? fullName(variant) : null });
      continue;
    }
    try {
      const { id, variantId, quantity, heldUntil } = line;
      const filled = filledIn(line, fields.get(variant.product.handle), variant);
      const parts = line.parts?.map((part) => partOf(part, variants.get(part.variantId)));
      sellable.push({ id, variantId, quantity, heldUntil, variant, parts, ...filled });
    } catch (error) {
      if (!MortiseError.is(error) || error.code !== 'invalid-field') throw error;
      withdrawn.push({ ...line, name: fullName(variant), fault: error });
    }
  }
  return { currency, locale: audience.locale, sellable, withdrawn };
}

export function toPrice(basket: Basket, { sellable, currency }: Contents): BasketToPrice {
  return { ...basket, lines: sellable, currency };
}

function partOf({ variantId, quantity }: Units, variant: SellableVariant | undefined): LinePart {
  const name = variant ? fullName(variant) : variantId;
  return { variantId, quantity, name, sku: variant?.sku ?? null };
}

/** Fields are checked at every pricing, because the merchant may have changed them since the line was added. */
function filledIn(
  line: BasketLine,
  declared: readonly LineField[] | undefined,
  { price: { currency } }: SellableVariant,
): Pick<LineToPrice, 'fields' | 'fieldLabels' | 'surcharge'> | undefined {
  if (!declared && !line.fields) return undefined;
  const filled = fillFields(declared ?? [], line.fields);
  const prices = declared?.flatMap(({ name, price }) => (filled.fields?.[name] && price) || []);
  return { surcharge: sum(prices ?? [], currency), ...filled };
}

/** Inventory knows variants only by id. A shopper needs their names. */
export function insufficientStock(
  shortages: readonly Shortage[],
  contents: Contents,
  short?: WhereShort,
): MortiseError {
  const nameOf = ({ variantId }: Shortage): string => {
    const line = contents.sellable.find((one) => one.variantId === variantId);
    return line ? fullName(line.variant) : variantId;
  };
  const where = short?.words ?? '';
  const sentences = shortages.map((shortage) => {
    const [name, available] = [nameOf(shortage), shortage.available];
    return available === 0
      ? `${name} is sold out${where}.`
      : `Only ${available} of ${name} available${where}.`;
  });
  return new MortiseError('conflict', 'insufficient-stock', sentences.join(' '), {
    ...(short && { reason: short.reason, subject: shortages.map(nameOf).join(', ') }),
    shortages: shortages.map(({ variantId, wanted, available }) => ({
      variantId,
      wanted,
      available,
    })),
  });
}

function fullName(variant: SellableVariant): string {
  const options = variantName(variant);
  return options === '' ? variant.product.name : `${variant.product.name} (${options})`;
}
