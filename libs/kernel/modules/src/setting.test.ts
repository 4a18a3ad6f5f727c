import { expect, it } from 'vitest';
import { setting } from './index.js';

it.each([
  [' https://shop.example/ ', 'https://shop.example'],
  ['http://shop.example:8080/store/', 'http://shop.example:8080/store/'],
  ['https://name@shop.example', undefined],
  ['https://:secret@shop.example', undefined],
  ['ftp://shop.example', undefined],
  ['shop.example', undefined],
  [80, undefined],
])('reads the address %j as %j', (raw, read) => {
  expect(setting.url({ default: '', description: 'An address.' }).parse(raw)).toBe(read);
});
