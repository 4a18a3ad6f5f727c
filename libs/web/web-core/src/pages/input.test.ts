import { expect, it } from 'vitest';
import { inputOf } from './input.js';

it('reads text as it was typed or trimmed, lists, flags and repeated fields', () => {
  const input = inputOf(
    { text: ' a\r\nb ', list: 'x, y\n\nz,', box: ['', 'on'], off: '', nested: { a: 1 } },
    'USD',
  );
  expect([
    input.raw('text'),
    input.text('text'),
    input.text('nested'),
    input.text('absent'),
  ]).toEqual([' a\nb ', 'a\nb', '', '']);
  expect([
    input.list('list'),
    input.all('box'),
    input.all('absent'),
    input.files('absent'),
  ]).toEqual([['x', 'y', 'z'], ['on'], [], []]);
  expect(['box', 'off', 'absent'].map((name) => [input.has(name), input.flag(name)])).toEqual([
    [true, true],
    [true, false],
    [false, false],
  ]);
});

it.each([
  ['12.5', 'USD', 12.5, 1250],
  [' 12,50 ', 'USD', 12.5, 1250],
  ['-3', 'JPY', -3, -3],
  ['1.234', 'KWD', 1.234, 1234],
  [' ', 'USD', null, null],
])('reads %j in %s as a number and as money', (typed, currency, number, amount) => {
  const input = inputOf({ typed }, currency);
  expect([input.number('typed'), input.money('typed')]).toEqual([number, amount]);
});

it.each([
  ['number', '1,000', 'Enter a number.'],
  ['number', '1.000', 'Write thousands without a separator, and decimals without a last zero.'],
  ['number', '-12.500', 'Write thousands without a separator, and decimals without a last zero.'],
  ['number', '1e3', 'Enter a number.'],
  ['money', '1.005', 'Write thousands without a separator, or add the decimals.'],
])('refuses the %s %j, and names its field', (reader, price, message) => {
  expect(() => inputOf({ price }, 'USD')[reader]('price')).toThrow(
    expect.objectContaining({ code: 'invalid-field', details: { fields: { price: message } } }),
  );
});

it('reads an amount with the decimals and the marks of a named currency', () => {
  const input = inputOf({ whole: '¥1,250', cents: '12.50', dollars: '$12' }, 'USD');
  expect([input.money('whole', 'JPY'), input.money('cents', 'KWD')]).toEqual([1250, 12_500]);
  expect(() => input.money('cents', 'JPY')).toThrow('An amount in JPY has at most 0 decimals.');
  expect(() => input.money('dollars', 'JPY')).toThrow('Enter an amount in JPY.');
});
