import { lineIdOf } from '@mortise/basket';
import { lineOf, soldUnitsOf, type LineUnits, type PricedLine, type Sale } from '@mortise/sale';
import { Field, FilledFields, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

interface UnitFieldsProps {
  readonly sale: Sale;
  readonly prefix: 'ship' | 'refund' | 'return';
  readonly most: readonly LineUnits[];
}

/** A count for each line, with all that tells it from another line of its variant. */
export function UnitFields({ sale, prefix, most }: UnitFieldsProps, { money, t }: View): VNode {
  return (
    <div class="units">
      {sale.lines.map((line, index) => {
        const units = most.find((one) => lineOf(sale, one) === line);
        if (!units) return null;
        const hasTwin = sale.lines.some((one) => one !== line && one.variantId === line.variantId);
        const name = [
          hasTwin && t('Line {number}', { number: index + 1 }),
          line.name,
          line.variantName,
          line.sku,
        ];
        return (
          <div>
            <Field
              name={`${prefix}.${lineIdOf(line)}`}
              type="count"
              label={t('{name} (of {count})', {
                name: name.filter(Boolean).join(' · '),
                count: units.quantity,
              })}
              value={prefix === 'ship' ? units.quantity : 0}
              hint={
                prefix === 'ship'
                  ? partsText(line, t)
                  : t('Sold at {price} each.', { price: money(line.unitPrice) })
              }
            />
            <FilledFields of={line} />
          </div>
        );
      })}
    </div>
  );
}

function partsText({ parts = [] }: PricedLine, t: View['t']): string {
  const named = parts.map(
    ({ quantity, name, sku }) => `${quantity} × ${name}${sku ? ` (${sku})` : ''}`,
  );
  return named.length > 0 ? t('Pack for each: {parts}.', { parts: named.join(', ') }) : '';
}

/** Reads `UnitFields`. A form that names only a variant, as in release 0.1.0, gets the first of its units in `offered`. */
export function unitsIn(
  form: Input,
  prefix: UnitFieldsProps['prefix'],
  sale: Sale,
  offered: readonly LineUnits[],
): LineUnits[] {
  const sold = soldUnitsOf(sale);
  const countOf = (id: string): number => form.number(`${prefix}.${id}`) ?? 0;
  return [...new Set(sold.map(({ variantId }) => variantId))]
    .flatMap((variantId) => {
      const isOfVariant = (units: LineUnits): boolean => units.variantId === variantId;
      const isByLine = sale.lines.some(
        (line) => isOfVariant(line) && line.id && form.has(`${prefix}.${line.id}`),
      );
      return isByLine
        ? sold
            .filter(isOfVariant)
            .map((one) => ({ ...one, quantity: countOf(one.lineId ?? variantId) }))
        : firstOf(offered.filter(isOfVariant), { variantId, quantity: countOf(variantId) });
    })
    .filter(({ quantity }) => quantity !== 0);
}

/** What is wanted beyond `offered` stays in the list, for the sale to refuse. */
function firstOf(offered: readonly LineUnits[], wanted: LineUnits): LineUnits[] {
  let left = wanted.quantity;
  const taken = offered.map(({ variantId, lineId, quantity }, index) => {
    const share = index === offered.length - 1 ? left : Math.min(left, quantity);
    left -= share;
    return { variantId, quantity: share, ...(lineId && { lineId }) };
  });
  return taken.some(({ lineId }) => lineId) ? taken : [wanted];
}
