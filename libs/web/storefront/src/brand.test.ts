import { expect, it } from 'vitest';
import { brandSheet } from './brand-colours.js';
import { themeChoices } from './look.js';
import { openStorefront } from './storefront.fixture.js';

function contrast(...colours) {
  const [dark, light] = colours
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const part = parseInt(hex.slice(1 + index * 2, 3 + index * 2), 16) / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => a - b);
  return light / dark;
}

it('keeps text readable on any accent and any background', () => {
  const pairs = ['ink', 'muted', 'fault'].flatMap((text) =>
    ['paper', 'tint', 'field'].map((ground) => [text, ground]),
  );
  const unreadable = [];
  for (let number = 0; number < 4096; number += 5) {
    const hex = `#${number.toString(16).padStart(3, '0')}`;
    const sheet = brandSheet({ accent: hex, background: hex });
    const of = (name) => sheet.split(`--${name}: `)[1].slice(0, 7);
    for (const pair of [...pairs, ['on-accent', 'accent']])
      if (!(contrast(...pair.map(of)) >= 4.5)) unreadable.push([hex, ...pair]);
  }
  expect(unreadable).toEqual([]);
});

it("shows the merchant's logo, picture and colours, and serves its script and font", async () => {
  const storefront = { name: 'Kiln', logo: '/logo.webp', banner: '/wide.webp', accent: '#FD0' };
  const { shopper } = await openStorefront({ settings: { storefront } });
  const { html } = await shopper.open('/');
  expect(html).toMatch(/src="\/logo.webp" alt="Kiln".*src="\/wide.webp"/);
  const [shop, brand, script] = await Promise.all(
    html.match(/\/\w+\.(css|js)\?v=\w+/g).map(async (path) => (await shopper.send(path)).text()),
  );
  expect(brand).toMatch(/--accent: #ffdd00;\s+--on-accent: #000000;/);
  expect(brand).not.toContain('--paper');
  expect(script).toContain('[data-follows]');
  const fonts = await Promise.all(
    shop.match(/\/fonts\/[^']+/g).map(async (path) => (await shopper.send(path)).text()),
  );
  expect(fonts.map((font) => font.slice(0, 4))).toEqual(['wOF2', 'wOF2']);
});

it.each([
  ['accent', '#fff; } body { display: none', 'a colour such as'],
  ['background', 'red', 'a colour such as'],
  ['logo', 'logo.png', 'the address of a picture'],
])('refuses the %s "%s"', async (key, value, why) => {
  await expect(openStorefront({ settings: { storefront: { [key]: value } } })).rejects.toThrow(why);
});

it('offers the default look and each theme that is wired', () => {
  expect(themeChoices([{ name: 'night' }])).toEqual({ '': 'Standard', night: 'Night' });
});
