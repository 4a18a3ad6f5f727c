import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  add,
  allocate,
  exponentOf,
  formatMoney,
  money,
  multiply,
  parseMoney,
  subtract,
  sum,
  toDecimal,
} from './index.js';

const seeded = { seed: 4217, numRuns: 500 };
const currency = fc.constantFrom('JPY', 'USD', 'KWD', 'CLF');
const anyMoney = fc.tuple(fc.maxSafeInteger(), currency).map((parts) => money(...parts));
const usd = (amount) => money(amount, 'USD');

describe('money', () => {
  it.each([
    ['USD', 2],
    ['JPY', 0],
    ['KWD', 3],
    ['HUF', 2],
    ['ISK', 0],
    ['IQD', 3],
  ])('follows ISO 4217 for %s', (code, exponent) => expect(exponentOf(code)).toBe(exponent));

  it('refuses what it cannot hold exactly', () => {
    for (const amount of [1.5, NaN, 2 ** 53]) expect(() => usd(amount)).toThrow(/whole number/);
    expect(() => multiply(usd(2 ** 52), 2)).toThrow(/whole number/);
    expect(() => multiply(usd(100), 0.5)).toThrow(RangeError);
    expect(() => money(1, 'usd')).toThrow(/ISO 4217/);
  });

  it('never mixes currencies', () => {
    expect(() => add(usd(1), money(1, 'EUR'))).toThrow('USD and EUR');
    expect(() => sum([usd(1)], 'EUR')).toThrow('EUR and USD');
  });

  it('subtracts what it added', () => {
    const undoes = (a, b) => void expect(subtract(add(usd(a), usd(b)), usd(b))).toEqual(usd(a));
    fc.assert(fc.property(fc.integer(), fc.integer(), undoes), seeded);
  });
});

describe('decimals', () => {
  it.each([
    ['33.61', 'USD', 3361],
    ['1.1', 'USD', 110],
    ['.5', 'USD', 50],
    ['-0.00', 'USD', 0],
    ['500.00', 'JPY', 500],
    ['5.120', 'KWD', 5120],
  ])('reads %s %s', (text, code, amount) =>
    expect(parseMoney(text, code)).toEqual(money(amount, code)),
  );

  it.each(['', '-', 'abc', '1e3', '1,50', '0.001', '1.2.3', '99999999999999999'])(
    'refuses "%s"',
    (text) => expect(() => parseMoney(text, 'USD')).toThrow(`"${text}"`),
  );

  it('reads back whatever it writes', () => {
    const survives = (value) =>
      void expect(parseMoney(toDecimal(value), value.currency)).toEqual(value);
    fc.assert(fc.property(anyMoney, survives), seeded);
  });

  it('formats by locale, to the last digit', () => {
    expect(formatMoney(usd(Number.MAX_SAFE_INTEGER))).toBe('$90,071,992,547,409.91');
    expect(formatMoney(money(500, 'JPY'))).toBe('¥500');
    expect(formatMoney(money(123450, 'EUR'), 'de-DE')).toBe('1.234,50\u00a0€');
  });
});

describe('allocation', () => {
  it('gives the spare units to the largest remainders', () => {
    expect(allocate(usd(1500), [2200, 1400, 4300, 750, 0])).toEqual(
      [381, 243, 746, 130, 0].map(usd),
    );
    expect(allocate(usd(0), [0, 0])).toEqual([0, 0].map(usd));
    expect(allocate(usd(-100), [1, 1, 1])).toEqual([-34, -33, -33].map(usd));
  });

  it('always adds up, with each share within one unit of exact', () => {
    const weights = fc.array(fc.maxSafeNat(), { minLength: 1 }).filter((all) => all.some(Boolean));
    fc.assert(
      fc.property(anyMoney, weights, (total, all) => {
        const shares = allocate(total, all);
        const whole = all.reduce((a, b) => a + BigInt(b), 0n);
        expect(sum(shares, total.currency)).toEqual(total);
        shares.forEach(({ amount }, index) => {
          const error = BigInt(amount) * whole - BigInt(total.amount) * BigInt(all[index]);
          expect(error < whole && error > -whole).toBe(true);
        });
      }),
      seeded,
    );
  });

  it('refuses weights that give the money nowhere to go', () => {
    for (const weights of [[], [0, 0], [1, -1], [0.5]]) {
      expect(() => allocate(usd(1), weights)).toThrow(RangeError);
    }
  });
});
