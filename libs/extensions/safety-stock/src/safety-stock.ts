import { MAX_UNITS, type AvailabilityAdjuster } from '@mortise/inventory';
import { defineSettings, setting, type Settings } from '@mortise/modules';
import type { ProductRepository } from '@mortise/product';

/** How many units to keep back. */
export interface SafetyStockSettings {
  readonly units: number;
  readonly bySku: Readonly<Record<string, number>>;
}

const units = setting.integer({
  default: 0,
  min: 0,
  max: MAX_UNITS,
  description: 'Units of each tracked variant that are kept off sale.',
});

/** The `safetyStock` group of settings. */
export const SafetyStockSettings: Settings<SafetyStockSettings> =
  defineSettings<SafetyStockSettings>('safetyStock', {
    units,
    bySku: setting.byName(units, { default: {}, description: 'Another buffer for these SKUs.' }),
  });

/** What `createSafetyStock` needs. */
export interface SafetyStockNeeds {
  readonly products: Pick<ProductRepository, 'findVariants'>;
  readonly settings: SafetyStockSettings;
}

/** Makes the adjuster. */
export function createSafetyStock({ products, settings }: SafetyStockNeeds): AvailabilityAdjuster {
  const bySku = new Map<string | null | undefined, number>(Object.entries(settings.bySku));
  return {
    async adjustmentsFor(variantIds) {
      // This runs in every claim, so products are looked up only if a SKU could matter.
      const variants = bySku.size > 0 ? await products.findVariants(variantIds) : undefined;
      const bufferOf = (id: string): number => bySku.get(variants?.get(id)?.sku) ?? settings.units;
      return new Map(variantIds.map((id) => [id, -bufferOf(id)]));
    },
  };
}
