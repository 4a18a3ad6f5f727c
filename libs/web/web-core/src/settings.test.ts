import { compose } from '@mortise/modules';
import { expect, it } from 'vitest';
import { WebSettings } from './index.js';

const module = { name: 'web', settings: [WebSettings], provides: [], wraps: [] };
const read = (key, value) =>
  compose([module], { settings: { overrides: { web: { [key]: value } } } }).report.settings.find(
    ({ name }) => name === `web.${key}`,
  ).value;

it.each([
  ['publicUrl', 'https://Shop.example:443/', 'https://shop.example'],
  ['publicUrl', '', ''],
  [
    'trustedProxies',
    '192.0.2.1, 192.0.2.0/32, 2001:db8::/64',
    ['192.0.2.1', '192.0.2.0/32', '2001:db8::/64'],
  ],
  ['locales', 'de, zh-Hant-TW', ['de', 'zh-Hant-TW']],
])('reads web.%s from %j', (key, given, value) => {
  expect(read(key, given)).toEqual(value);
});

it.each([
  ['publicUrl', 'https://shop.example/store'],
  ['publicUrl', 'ftp://shop.example'],
  ['trustedProxies', 'proxy.example'],
  ['trustedProxies', '192.0.2.0/33'],
  ['trustedProxies', '192.0.2.0/0'],
  ['trustedProxies', '2001:db8::/129'],
  ['locales', 'en_US'],
  ['locales', []],
])('refuses web.%s of %j', (key, given) => {
  expect(() => read(key, given)).toThrow(`The setting web.${key}`);
});
