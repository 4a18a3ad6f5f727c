import { describe, expect, it } from 'vitest';
import { compose, defaultFor, defineModule, manyService, oneService, provide } from './index.js';

const Tax = oneService('Tax');
const Price = oneService('Price');
const Method = manyService('Method');

const offering = (name, service, recipe = {}) =>
  defineModule({ name, provides: [provide(service, { create: () => name, ...recipe })] });

async function valueOf(service, modules, options) {
  return (await compose(modules, options).start({ service })).services.service;
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return { code: error.code, message: error.message };
  }
}

describe('a one service', () => {
  const defaults = [defaultFor(Tax, 'none', 'no tax')];

  it('falls back on the default', async () => {
    expect(await valueOf(Tax, [], { defaults })).toBe('none');
    expect(compose([], { defaults }).report.services).toMatchObject([
      { name: 'Tax', providers: ['no tax'], isDefault: true },
    ]);
  });

  it('takes a provider over the default, whatever its priority', async () => {
    const modules = [offering('vat', Tax, { priority: -5 })];
    expect(await valueOf(Tax, modules, { defaults })).toBe('vat');
    expect(compose(modules, { defaults }).report.services).toMatchObject([
      { providers: ['vat'], isDefault: false, overridden: ['no tax'] },
    ]);
  });

  it('refuses two providers, naming both and the fix', () => {
    expect(failureOf(() => compose([offering('vat', Tax), offering('gst', Tax)]))).toEqual({
      code: 'ambiguous-service',
      message: expect.stringMatching(/"vat" and "gst" each provide Tax.*priority.*choose/),
    });
  });

  it('lets a priority decide, and the app overrule it', async () => {
    const modules = [offering('vat', Tax), offering('gst', Tax, { priority: 1 })];
    expect(await valueOf(Tax, modules)).toBe('gst');
    expect(await valueOf(Tax, modules, { choose: { Tax: 'vat' } })).toBe('vat');
  });

  it('refuses a choice of a module that does not provide it', () => {
    const choose = { Tax: 'vta' };
    expect(failureOf(() => compose([offering('vat', Tax)], { choose })).code).toBe(
      'invalid-provider-choice',
    );
  });

  it('stops start-up when it is missing, naming who needs it', () => {
    expect(failureOf(() => compose([offering('sale', Price, { uses: { tax: Tax } })]))).toEqual({
      code: 'missing-service',
      message: expect.stringMatching(/Module "sale" needs Tax.*Add a module/),
    });
  });
});

describe('switching a module off', () => {
  const modules = [offering('vat', Tax), offering('sale', Price, { uses: { Tax } })];

  it('brings the default back', async () => {
    expect(
      await valueOf(Tax, modules, {
        without: ['vat'],
        defaults: [defaultFor(Tax, 'none', 'no tax')],
      }),
    ).toBe('none');
  });

  it('is refused while another needs it', () => {
    expect(failureOf(() => compose(modules, { without: ['vat'] }))).toEqual({
      code: 'module-needed',
      message: expect.stringContaining('"vat" cannot be switched off. Module "sale" needs Tax'),
    });
  });
});

describe('a many service', () => {
  it('is ordered by priority, then as the modules are listed', async () => {
    const modules = [
      offering('a', Method),
      offering('b', Method),
      offering('c', Method, { priority: 1 }),
    ];
    expect(await valueOf(Method, modules)).toEqual(['c', 'a', 'b']);
  });

  it('may be empty, and uses its default only then', async () => {
    const defaults = [defaultFor(Method, 'free', 'free')];
    expect(await valueOf(Method, [])).toEqual([]);
    expect(await valueOf(Method, [], { defaults })).toEqual(['free']);
    expect(await valueOf(Method, [offering('a', Method)], { defaults })).toEqual(['a']);
  });
});

describe('starting', () => {
  function recorded(events, name, service, uses = {}) {
    const create = () => (events.push(`start ${name}`), name);
    return provide(service, { uses, create, stop: () => void events.push(`stop ${name}`) });
  }

  it('lets two modules use each other through a callback, and stops in reverse', async () => {
    const [Calculator, Stock, Sales] = ['Calculator', 'Stock', 'Selling'].map(oneService);
    const events = [];
    const composition = compose([
      defineModule({
        name: 'sale',
        provides: [
          recorded(events, 'sales', Sales, { Stock }),
          recorded(events, 'calculator', Calculator),
        ],
      }),
      defineModule({
        name: 'inventory',
        provides: [recorded(events, 'stock', Stock, { Calculator })],
      }),
    ]);
    expect(events).toEqual([]);
    expect(composition.report.modules.map(({ name }) => name)).toEqual(['inventory', 'sale']);

    const { services, stop } = await composition.start({ Sales });
    await stop();
    await stop();
    expect(services).toEqual({ Sales: 'sales' });
    expect(events.join()).toBe(
      'start calculator,start stock,start sales,stop sales,stop stock,stop calculator',
    );
  });

  it('creates only what is wanted, and each thing once', async () => {
    const events = [];
    const provides = [
      recorded(events, 'tax', Tax),
      recorded(events, 'price', Price, { a: Tax, b: Tax }),
      recorded(events, 'method', Method),
    ];
    await compose([defineModule({ name: 'all', provides })]).start({ Price, Tax });
    expect(events).toEqual(['start tax', 'start price']);
  });

  it('stops what has started when a later service fails', async () => {
    const events = [];
    const modules = [
      defineModule({ name: 'vat', provides: [recorded(events, 'tax', Tax)] }),
      offering('sale', Price, {
        uses: { Tax },
        create: () => Promise.reject(new Error('no rates')),
      }),
    ];
    await expect(compose(modules).start({ Price })).rejects.toMatchObject({
      code: 'start-failed',
      message: 'Module "sale" could not start Price: no rates',
    });
    expect(events).toEqual(['start tax', 'stop tax']);
  });

  it('refuses a cycle among services, and prints it', () => {
    const modules = [
      offering('vat', Tax, { uses: { Price } }),
      offering('sale', Price, { uses: { Tax } }),
    ];
    expect(failureOf(() => compose(modules))).toEqual({
      code: 'service-cycle',
      message: expect.stringContaining('Tax (vat) -> Price (sale) -> Tax (vat)'),
    });
  });

  it('refuses two modules with one name', () => {
    const modules = [offering('vat', Tax), offering('vat', Price)];
    expect(failureOf(() => compose(modules)).code).toBe('duplicate-name');
  });
});
