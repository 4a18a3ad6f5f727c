import { expect, it } from 'vitest';
import { regionCodeOf } from './index.js';

it.each([
  ['US', ' ca ', 'CA'],
  ['US', 'us-ca', 'CA'],
  ['US', 'California', 'CA'],
  ['US', 'Washington, D.C.', 'DC'],
  ['CA', 'Québec', 'QC'],
  ['AU', 'new south wales', 'NSW'],
  ['DE', 'Baden-Württemberg', 'BADENWURTTEMBERG'],
  ['GB', 'Victoria', 'VICTORIA'],
])('in %s, compares "%s" as %s', (country, region, code) => {
  expect(regionCodeOf(country, region)).toBe(code);
});
