export { allocate } from './allocation.js';
export { AmountHolder, currencyChange } from './amount-holder.js';
export type { CurrencyChange } from './amount-holder.js';
export { currencyCodes, exponentOf } from './currency.js';
export { formatMoney, parseMoney, toDecimal } from './decimal.js';
export { MoneySettings, moneyModule } from './module.js';
export { add, money, multiply, subtract, sum } from './money.js';
export type { Money } from './money.js';
export { fractionOf, partsPerMillion, percentOf } from './fraction.js';
