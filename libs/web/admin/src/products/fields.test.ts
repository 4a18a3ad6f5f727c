import { defineDepartment } from '@mortise/catalog';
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

it("shows a department's fields only on its products, and where they have a value", async () => {
  const tea = defineDepartment('tea', { origin: { label: 'Origin', type: 'text' } });
  const { boss } = await openAdmin({ optional: [tea.module] });
  const MUG = '/admin/products/mug';
  const pages = [
    await boss.open(MUG),
    await boss.submit(MUG, { categories: 'Tea > Green' }),
    await boss.submit(MUG, { categories: 'Cups', 'attribute.origin': 'Japan' }),
    await boss.submit(MUG, { 'attribute.origin': '' }),
  ];
  expect(pages.map(({ fields }) => fields['attribute.origin'])).toEqual([
    undefined,
    '',
    'Japan',
    undefined,
  ]);
});

it('takes a description as text, and gives back what was typed until the HTML is replaced', async () => {
  const { boss, catalog } = await openAdmin();
  const description =
    '# Mug\n\n__Big__ <b>\nand [blue](/blue) [x](javascript:go())\n\n* one\n* two';
  const page = await boss.submit('/admin/products/mug', { description });
  expect((await catalog.findProduct('mug')).descriptionHtml.replaceAll('\n', '')).toBe(
    '<h2>Mug</h2><p><strong>Big</strong> &lt;b&gt;<br>and <a href="/blue">blue</a> [x](javascript:go())</p><ul><li>one</li><li>two</li></ul>',
  );
  expect((await page.submit('/mug', { vendor: 'North' })).fields.description).toBe(description);
  await catalog.save([{ handle: 'mug', descriptionHtml: '<p><b>New</b></p>', variants: [] }]);
  expect((await boss.open(page.path)).fields.description).toBe('**New**');
});

it('shows imported HTML as text, and leaves it as it came unless that is changed', async () => {
  const { boss, catalog } = await openAdmin();
  const descriptionHtml =
    '<p class="x">H<sub>2</sub>O<br>jug</p>\r\n<ul><li>Tall</li></ul><table><tr><td>A</td><td>1</td></tr><tr><td></td><td>2</td></tr></table>';
  await catalog.save([{ handle: 'mug', descriptionHtml, variants: [] }]);
  const stored = async () => (await catalog.findProduct('mug')).descriptionHtml;
  const page = await boss.submit('/admin/products/mug', { vendor: 'North' });
  expect(page.fields.description).toBe('H2O\njug\n\n- Tall\n\n| A | 1 |\n| --- | --- |\n|  | 2 |');
  const asHtml = await page.follow('Open it as HTML');
  await asHtml.submit('/mug');
  expect(await stored()).toBe(descriptionHtml);
  await asHtml.submit('/mug', { description: '<u>Jug</u>' });
  expect(await stored()).toBe('<u>Jug</u>');
});
