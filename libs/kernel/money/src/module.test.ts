import { compose } from '@mortise/modules';
import { expect, it } from 'vitest';
import { MoneySettings, moneyModule } from './index.js';

async function currencyWith(settings) {
  const { services } = await compose([moneyModule], { settings }).start({ money: MoneySettings });
  return services.money.currency;
}

it('trades in dollars, unless another currency is set in any case', async () => {
  expect(await currencyWith({})).toBe('USD');
  expect(await currencyWith({ environment: { MORTISE_CURRENCY: ' jpy ' } })).toBe('JPY');
});

it.each(['EURO', 'XXX', 978])('refuses to start with the currency %j', async (currency) => {
  await expect(currencyWith({ overrides: { money: { currency } } })).rejects.toThrow('ISO 4217');
});
