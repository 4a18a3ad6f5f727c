import type { Priced, PricedLine } from '@mortise/pricing';
import type { SalePart } from '@mortise/sale';

/** Some of a sale's units in words, such as `2 × Mug (blue)`. */
export function unitsText({ lines }: Priced, units: SalePart['lines']): string {
  return units
    .flatMap(({ variantId, quantity }) =>
      lines.filter((line) => line.variantId === variantId).map((line) => lineText(line, quantity)),
    )
    .join(', ');
}

export function lineText({ name, variantName }: PricedLine, quantity: number): string {
  return `${quantity} × ${name}${variantName && ` (${variantName})`}`;
}
