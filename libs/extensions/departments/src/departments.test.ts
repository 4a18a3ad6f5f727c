import { Catalog, catalogModule } from '@mortise/catalog';
import { databaseModule } from '@mortise/database/connect';
import { clockModule, compose } from '@mortise/modules';
import { money, moneyModule } from '@mortise/money';
import { databases } from '@mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { computers, departmentsModule, electronics } from './index.js';

const product = (handle, category, attributes) => ({
  ...{ handle, attributes, name: handle, categories: [category] },
  variants: [{ optionValues: [], price: money(1, 'USD') }],
});

it.each(databases)(
  'gives each department its own attributes and filters on $name',
  async ({ newUrl }) => {
    const modules = [clockModule, moneyModule, databaseModule, catalogModule, departmentsModule];
    const settings = { overrides: { database: { url: await newUrl() } } };
    const {
      services: { catalog },
      stop,
    } = await compose(modules, { settings }).start({ catalog: Catalog });
    onTestFinished(stop);
    await catalog.save([
      product('big', 'Computers > Laptops', { memoryGb: 32, formFactor: 'laptop', wireless: true }),
      product('small', 'Computers > Laptops', { memoryGb: 8, formFactor: 'laptop' }),
      product('tower', 'Computers', { memoryGb: 64, formFactor: 'desktop' }),
      product('radio', 'Electronics', { wireless: true }),
    ]);
    const found = async (filter) => (await catalog.listProducts({ ...filter, limit: 9 })).items;

    const laptops = await found(
      computers.filter({ memoryGb: { min: 16 }, formFactor: ['laptop'] }),
    );
    expect(laptops.map(computers.attributesOf)).toEqual([{ memoryGb: 32, formFactor: 'laptop' }]);
    expect(await found(electronics.filter({ wireless: [true] }))).toMatchObject([
      { handle: 'radio' },
    ]);
    expect(
      (await catalog.plan([product('tv', 'Electronics', { energyClass: 'H' })])).problems,
    ).toMatchObject([{ attribute: 'energyClass' }]);
  },
);
