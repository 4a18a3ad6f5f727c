import { expect, it } from 'vitest';
import { WebSettings, clientOf, originOf } from '../index.js';

const settings = WebSettings.defaults;
const client = (ip) => clientOf({ ip }, settings);

it('counts one IPv6 network as one client, however it is spelt', () => {
  expect(client('2001:db8:0:1::5')).toBe(client('2001:0DB8:0000:0001:aaaa:bbbb:cccc:dddd'));
  expect(client('2001:db8::1')).not.toBe(client('2001:db8:0:1::1'));
  expect(client('::ffff:192.0.2.1')).toBe(client('192.0.2.1'));
  expect(client('192.0.2.1')).not.toBe(client('192.0.2.2'));
});

it('counts nobody when rate limits are off', () => {
  expect(clientOf({ ip: '192.0.2.1' }, { ...settings, rateLimit: false })).toBeUndefined();
});

it('prefers the configured address to the one in the request', () => {
  const request = { protocol: 'http', host: 'localhost:3000' };
  expect(originOf(request, settings)).toBe('http://localhost:3000');
  expect(originOf(request, { ...settings, publicUrl: 'https://shop.example' })).toBe(
    'https://shop.example',
  );
});
