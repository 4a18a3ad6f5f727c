import { expect, it } from 'vitest';
import { addressLines, countryCodes } from './index.js';

it.each([
  ['US', 'Fresno', 'CA', '93650', 'Fresno, CA 93650 | United States'],
  ['US', 'Fresno', undefined, '93650', 'Fresno 93650 | United States'],
  ['DE', 'Berlin', undefined, '10115', '10115 Berlin | Germany'],
  ['GB', 'Dover', 'KEN', 'CT16 1AA', 'Dover | CT16 1AA | Kent | United Kingdom'],
  ['ES', 'Telde', 'GC', '35200', '35200 Telde Las Palmas | Spain'],
  ['CH', 'Bern', undefined, '3001', 'CH-3001 Bern | Switzerland'],
  ['CH', 'Bern', undefined, 'CH-3001', 'CH-3001 Bern | Switzerland'],
  ['JP', 'Chiyoda', '13', '100-0001', 'Chiyoda, Tokyo | 100-0001 | Japan'],
])('lays out an address in %s', (country, city, region, postalCode, end) => {
  const address = { name: 'Ada', line1: '1 High St', country, city, region, postalCode };
  expect(addressLines(address, 'en').join(' | ')).toBe(`Ada | 1 High St | ${end}`);
});

it("uses the country's own order for its own script", () => {
  const address = {
    name: '山田',
    line1: '1-1',
    city: '千代田区',
    region: '13',
    postalCode: '100-0001',
    country: 'JP',
  };
  expect(addressLines(address, 'de').join(' | ')).toBe(
    '〒100-0001 | 東京都 | 千代田区 | 1-1 | 山田 | Japan',
  );
});

it('shows what is left of an erased address', () => {
  const erased = { name: '', line1: '', city: '', postalCode: '', region: 'CA', country: 'US' };
  expect(addressLines(erased, 'en')).toEqual(['CA', 'United States']);
});

it('loses no part in any country, and takes none for a placeholder', () => {
  const parts = {
    name: '%Z$&',
    line1: 'one',
    line2: 'two',
    city: 'town',
    region: 'shire',
    postalCode: '007',
  };
  const faulty = countryCodes.filter((country) => {
    const text = addressLines({ country, ...parts }, 'en').join('\n');
    return !Object.values(parts).every((part) => text.includes(part));
  });
  expect(faulty).toEqual([]);
});
