import { readFile } from 'node:fs/promises';
import { compose } from '@mortise/modules';
import { Theme } from '@mortise/storefront';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import { themeNightfallModule } from './index.js';

const { services } = await compose([themeNightfallModule]).start({ themes: Theme });
const theme = services.themes.find(({ name }) => name === 'nightfall');

it('replaces the top of the home page, and no other view', () => {
  const { Hero, ...others } = theme.views({});
  expect(render(h(Hero, { shopName: 'Mugs & more', tagline: 'Made by hand' }))).toBe(
    '<section><p class="muted">Mugs &amp; more</p><h1>Made by hand</h1></section>',
  );
  expect(others).toEqual({});
});

it('replaces the colours with dark ones, and no other sheet', async () => {
  const { colours, ...others } = theme.styles;
  expect(await readFile(colours, 'utf8')).toContain('color-scheme: dark');
  expect(others).toEqual({});
});
