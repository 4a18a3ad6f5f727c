import { expect, it } from 'vitest';
import { isOn, setting } from './index.js';

const shoppers = Array.from({ length: 2000 }, (_, index) => ({ id: `shopper-${index}` }));
const reached = (feature, toggle) => shoppers.filter((shopper) => isOn(feature, toggle, shopper));

it('is on or off for everyone by setting', () => {
  expect(['on', '100%', 'off', '0%'].map((toggle) => reached('f', toggle).length)).toEqual([
    2000, 2000, 0, 0,
  ]);
});

it('is on for one customer group', () => {
  const groups = [['trade', 'business'], ['consumer'], undefined];
  expect(groups.map((one) => isOn('f', 'group:business', { id: 'a', groups: one }))).toEqual([
    true,
    false,
    false,
  ]);
});

it('reaches a share of shoppers, who keep the feature as the share grows', () => {
  const quarter = reached('f', '25%');
  expect(quarter.length / shoppers.length).toBeCloseTo(0.25, 1);
  expect(quarter.every((shopper) => isOn('f', '50%', shopper))).toBe(true);
  expect(reached('g', '25%')).not.toEqual(quarter);
  expect(isOn('f', '99%')).toBe(false);
});

it('is read by name from JSON or from the environment', () => {
  const toggles = setting.byName(setting.toggle({ default: 'on' }), { default: {} });
  const expected = { card: '25%', invoice: 'group:business', cash: 'off' };
  expect(toggles.parse({ ...expected, cash: false })).toEqual(expected);
  expect(toggles.parse('card=25%, invoice = group:business,cash=off')).toEqual(expected);
  for (const raw of ['card', 'card=101%', { card: 'group:' }, ['on']])
    expect(toggles.parse(raw)).toBeUndefined();
});
