import { MortiseError } from '@mortise/modules';
import { lineKeyOf, soldUnitsOf, type LineUnits, type SoldLine } from './line-units.js';
import { isQuantity, quantityIn, unitsOf, unitsWithout } from './units.js';

/**
 * What a request means, named as the sale's account names it. A variant alone takes from each of
 * the `choices` in turn, and within one from its lines in order. What they cannot cover is put on
 * the variant's last line, for the caller to refuse. It throws `units-unavailable` for an unknown line.
 */
export function unitsMeantBy(
  sale: { readonly lines: readonly SoldLine[] },
  request: readonly LineUnits[],
  choices: readonly (readonly LineUnits[])[],
): LineUnits[] {
  const sold = soldUnitsOf(sale);
  const entries = request.map((units) => ({ units, lines: linesNamedBy(units, sold) }));
  // Units that are asked for by their line are set aside first, wherever they stand in the request.
  let taken = entries.flatMap(({ units, lines: [only, other] }) =>
    only && !other ? unitsOf(only, units.quantity) : [],
  );

  return entries.flatMap(({ units, lines }) => {
    const last = lines.at(-1) ?? units;
    if (lines.length < 2 || !isQuantity(units.quantity)) return unitsOf(last, units.quantity);
    const found: LineUnits[] = [];
    let wanted = units.quantity;
    for (const index of choices.keys()) {
      const free = unitsWithout(choices.slice(0, index + 1).flat(), [...taken, ...found]);
      for (const line of lines) {
        const quantity = Math.min(wanted, quantityIn(free, line));
        found.push(unitsOf(line, quantity));
        wanted -= quantity;
      }
    }
    const meant = unitsWithout(
      [...found.filter((one) => one.quantity > 0), unitsOf(last, wanted)],
      [],
    );
    taken = [...taken, ...meant];
    return meant;
  });
}

function linesNamedBy({ variantId, lineId }: LineUnits, sold: readonly LineUnits[]): LineUnits[] {
  const lines = sold.filter((line) => line.variantId === variantId || line.lineId === variantId);
  if (lineId === undefined) return lines;
  const named = lines.filter((line) => lineKeyOf(line) === lineId);
  if (named.length > 0) return named;
  const message = `The sale has no line "${lineId}" of variant "${variantId}".`;
  throw new MortiseError('conflict', 'units-unavailable', message);
}
