export { createShippingMethod } from './method.js';
export { shippingSchema } from './migrations.js';
export { shippingModule } from './module.js';
export type { ShippingRate, ShippingRateInput } from './shipping-rate.js';
export { ShippingRates, createShippingRates } from './shipping-rates.js';
