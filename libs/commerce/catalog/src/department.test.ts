import { databaseModule } from '@mortise/database/connect';
import { clockModule, compose } from '@mortise/modules';
import { moneyModule } from '@mortise/money';
import { ProductRepository } from '@mortise/product';
import { databases } from '@mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { handles, plain } from './catalog.fixture.js';
import { Catalog, catalogModule, defineDepartment } from './index.js';

const tea = defineDepartment('tea', {
  grams: { label: 'Weight', type: 'number' },
  colour: { label: 'Colour', type: 'text', choices: ['green', 'black'] },
  origin: { label: 'Origin', type: 'text' },
  organic: { label: 'Organic', type: 'boolean' },
});

it('gives only the values that it defines, and that fit their definitions', () => {
  const fitting = { grams: 50, colour: 'green', origin: 'x'.repeat(200), organic: false };
  expect(tea.attributesOf({ attributes: { ...fitting, size: 'L' } })).toEqual(fitting);
  const unfit = { grams: '50', colour: 'blue', origin: 'x'.repeat(201), organic: 'yes' };
  for (const attributes of [unfit, { origin: '' }, { origin: 7 }, {}])
    expect(tea.attributesOf({ attributes })).toEqual({});
});

it('filters by its category, by ranges for numbers and by values for the rest', () => {
  expect(tea.filter({ grams: { min: 50 }, organic: [true], colour: undefined })).toEqual({
    category: 'tea',
    facets: { organic: ['true'] },
    ranges: { grams: { min: 50 } },
  });
});

it.each(databases)(
  'adds attributes to the catalogue, which nobody can then change, on $name',
  async ({ newUrl }) => {
    const { services, stop } = await compose(
      [clockModule, moneyModule, databaseModule, catalogModule, tea.module],
      { settings: { overrides: { database: { url: await newUrl() } } } },
    ).start({ catalog: Catalog, products: ProductRepository });
    onTestFinished(stop);
    const { catalog, products } = services;
    await catalog.save([
      plain('sencha', { categories: ['Tea'], attributes: { grams: 100 } }),
      plain('assam', { categories: ['Tea'], attributes: { grams: 20 } }),
    ]);
    const found = await products.listProducts({ ...tea.filter({ grams: { min: 50 } }), limit: 9 });
    expect(handles(found.items)).toEqual(['sencha']);
    await expect(catalog.removeAttribute('origin')).rejects.toThrow('A module defines "origin"');
  },
);
