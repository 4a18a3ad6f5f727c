import { defineModule, provide } from '@mortise/modules';
import { VariantAdviser } from '@mortise/product';
import { expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

it('offers the tax classes that an adviser knows, and keeps a stored one under its warning', async () => {
  const advice = {
    field: 'taxClass',
    choices: ['standard', 'reduced'],
    warningAbout: ({ taxClass }) =>
      advice.choices.includes(taxClass) ? undefined : { code: 'odd', message: `No <${taxClass}>.` },
  };
  const adviser = defineModule({
    name: 'adviser',
    provides: [provide(VariantAdviser, { create: () => ({ advise: async () => advice }) })],
  });
  const { boss, product, catalog } = await openAdmin({ optional: [adviser] });
  await product('jug', 900, { taxClass: 'reduce' });
  const stored = async () => (await catalog.findProduct('jug')).variants[0];
  const field = `${(await stored()).id}.taxClass`;
  const page = await boss.open('/admin/products/jug');
  const [list] = page.html.match(new RegExp(`<select[^>]*name="${field}".*?</select>`)) ?? [''];
  expect([...list.matchAll(/value="(\w+)"/g)].map(([, value]) => value)).toEqual([
    'standard',
    'reduced',
    'reduce',
  ]);
  expect(page.text).toContain('No <reduce>.');
  await boss.submit(page.path);
  expect((await stored()).taxClass).toBe('reduce');
  expect((await boss.submit(page.path, { [field]: 'reduced' })).text).not.toContain('No <');
  expect((await stored()).taxClass).toBe('reduced');
});
