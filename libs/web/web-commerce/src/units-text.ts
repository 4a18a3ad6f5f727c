import type { Priced, PricedLine } from '@mortise/pricing';

interface NamedUnits {
  readonly variantId: string;
  readonly quantity: number;
  readonly lineId?: string | undefined;
}

/** Some of a sale's units in words, such as `2 × Mug (blue)`. Lines of one variant are told apart by their fields. */
export function unitsText({ lines }: Priced, units: readonly NamedUnits[]): string {
  return units
    .flatMap(({ variantId, quantity, lineId = variantId }) => {
      const line =
        lines.find((one) => (one.id ?? one.variantId) === lineId) ??
        lines.find((one) => one.variantId === variantId);
      if (!line) return [];
      const hasTwin = lines.some((one) => one !== line && one.variantId === line.variantId);
      const values = hasTwin ? Object.values(line.fields ?? {}) : [];
      const quoted = values.map((value) => `“${value.replaceAll('\n', ' ')}”`);
      return [lineText(line, quantity), ...quoted].join(' ');
    })
    .join(', ');
}

export function lineText({ name, variantName }: PricedLine, quantity: number): string {
  return `${quantity} × ${name}${variantName && ` (${variantName})`}`;
}
