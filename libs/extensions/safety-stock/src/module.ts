import { AvailabilityAdjuster } from '@mortise/inventory';
import { defineModule, provide, type Module } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { SafetyStockSettings, createSafetyStock } from './safety-stock.js';

/** Keeps a configured buffer off sale. */
export const safetyStockModule: Module = defineModule({
  name: 'safety-stock',
  settings: [SafetyStockSettings],
  provides: [
    provide(AvailabilityAdjuster, {
      uses: { products: ProductRepository, settings: SafetyStockSettings },
      create: createSafetyStock,
    }),
  ],
});
