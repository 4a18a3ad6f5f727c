export { createTaxCalculator } from './calculator.js';
export type { TaxCalculatorNeeds } from './calculator.js';
export { taxSchema } from './migrations.js';
export { taxModule } from './module.js';
export { TaxSettings } from './settings.js';
export type { NamedTax, TaxRate, TaxRateInput } from './tax-rate.js';
export { TaxRates, createTaxRates } from './tax-rates.js';
