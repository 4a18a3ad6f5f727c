const core = { in: ['layer:core'], reason: 'There is a better way.' };

/** Switches every rule on source code on. */
export const bans = {
  environment: core,
  globalState: core,
  computedImports: core,
  tables: core,
  tokens: { ...core, declaredBy: ['oneService', 'manyService', 'Token', 'Symbol.for'] },
};

/** The neighbours of the library `sale`, in which each case is planted. */
export const neighbours = {
  'libs/basket/index.ts': `run('create table basket_items (id text)');`,
  'libs/inventory/index.ts': 'sql`CREATE TABLE IF NOT EXISTS "inventory_stock" (id text)`;',
  'libs/sale-notes/index.ts': `schema.createTable('sale_notes_all');`,
  'libs/sale/index.ts': '',
};

const lines = (text) => text.trim().split(/\n\s*/);

/** For each rule, lines that break it and lines that only look as if they did. */
const cases = {
  'no-environment': {
    wrong: lines(String.raw`
      process.env.TAX; // eslint-disable-line
      (process as Host).env;
      process!.env;
      (process satisfies Host).env;
      (<Host>process).env;
      process?.env?.TAX;
      process['env'];
      process[key];
      proc\u0065ss.env;
      const { env } = process;
      const { env: { TAX } = {} } = process as Host;
      const { pid, ...rest } = process;
      const host = process;
      let host; host = process;
      read(process);
      ({ ...process });
      ({ process });
      function read(host = process) {}
      Reflect.get(process, 'env');
      require('process').env;
      const { env } = require('node:process');
      (await import('node:process')).env;
      import('node:process').then(read);
      import { env as variables } from 'node:process';
      import host from 'process'; host.env;
      import * as host from 'node:process'; host.default.env;
      import host = require('node:process'); host.env;
      export { env } from 'node:process';
      export * from 'node:process';
      import.meta.env.TAX;
      (import.meta as Meta).env;
      const { env } = import.meta;
      const here = import.meta; here.env;
      globalThis.process['env'];
      (global as Host).process?.env;
      const all = globalThis as Host; const { process: { env } } = all;
      const key = 'process'; globalThis[key].env;
      globalThis['pro' + 'cess'].env;
      (typeof process === 'object' ? process : other).env;
      declare const process: Host; process.env;
      { const process = 1; } process.env;
      Deno.env.get('TAX');`),
    right: lines(String.raw`
      process.hrtime(); const { env } = { env: 1 };
      const process = start(); process.env;
      function run(process) { return process.env; }
      steps.map(({ process }) => read(process));
      function run() { process.env; if (late) { var process; } }
      import { process } from './index.js'; process.env;
      try {} catch (process) { process.env; }
      job.process.env; ({ process: 1 }); class Job { process() {} }
      typeof process === 'undefined';
      type Variables = typeof process.env;
      import { hrtime } from 'node:process';
      import process from 'node:process'; process.cwd();
      import.meta.url; 'process.env'; // process.env`),
  },
  'no-global-state': {
    wrong: lines(String.raw`
      globalThis.baskets = new Map();
      (globalThis as Shared).baskets.get(1);
      (global as unknown as Shared).count++;
      self['baskets'] ??= [];
      delete window.baskets;
      const shared = globalThis as Shared; const again = shared; again.baskets;
      const { baskets } = globalThis as Shared;
      globalThis.window.self.baskets;
      Object.assign(globalThis, { baskets });
      Object.defineProperty(globalThis, 'baskets', { value: 1 });
      Reflect.set(globalThis, 'baskets', 1);
      Reflect.get(globalThis, 'baskets');
      globalThis[Symbol.for('baskets')];
      'baskets' in globalThis;
      globalThis.fetch = spy;
      export const shared = globalThis;
      keep(globalThis);
      declare global { var baskets: string[]; }
      (process as Shared).baskets = 1;
      (process as Shared)[key];
      Object.assign(process, { baskets });
      import host from 'node:process'; host.baskets;`),
    right: lines(String.raw`
      globalThis.fetch(url); globalThis.crypto.randomUUID(); new globalThis.TypeError();
      const { fetch, Uint8Array } = globalThis;
      const send = globalThis.fetch.bind(globalThis);
      const host = globalThis; host.setTimeout(run);
      typeof window !== 'undefined' && 'crypto' in window;
      const self = this; self.count = 1;
      function within(window) { return window.start; }
      window.location.href = url; self.onmessage = hear;
      process.exitCode = 1; process.on('exit', stop);
      declare global { interface Array<T> { last: T } }
      let all: typeof globalThis;`),
  },
  'no-computed-imports': {
    wrong: [
      'await import(`@acme/${name}`);',
      ...lines(String.raw`
      await import('@acme/' + name);
      await import /* later */ (name);
      require('@acme/' + name);
      const load = require; load('./index.js');
      (require as Load)('./index.js');
      require.call(null, name);
      module.require('./index.js');
      require.main.require(name);
      import { createRequire as load } from 'node:module';
      const { createRequire } = await import('node:module');
      modules['createRequire'](url);
      await vi.importActual(path);
      const { importActual } = vi;
      jest.requireActual(path);
      vi.doMock(path);
      import.meta.glob('./*.ts');
      process.getBuiltinModule('http');
      eval(code);
      (0, eval)(code);
      globalThis.eval(code);
      new Function('name', code);
      const Make = Function; Make(code);`),
    ],
    right: [
      'await import(`./index.js`); require(`./index.js`);',
      ...lines(String.raw`
      await import('./index.js', { with: {} });
      require('./index.js'); require.resolve(name); require.main === module;
      await vi.importActual<Api>('./index.js'); vi.mock(import('./index.js'));
      typeof require; page.eval(code); rules.require(name); fetcher.mock(answer);
      run instanceof Function; expect.any(Function); let run: Function;`),
    ],
  },
  'own-tables': {
    wrong: [
      'sql`select 1 FROM basket_anything where ${1}`;',
      'sql`coalesce(basket_items.count, 0)`;',
      'run(`select ${columns} from basket_items`);',
      'run(`${start} join basket_items b ${rest}`);',
      'run(`select basket_items.${column} from ${table}`);',
      ...lines(String.raw`
      tables.selectFrom('inventory_stock as stock');
      tables.selectFrom(['sale_sales', 'basket_anything']);
      tables.leftJoin('public.basket_anything as b', 'b.id', 'id');
      tables.selectFrom('sale_notes_all');
      const table = 'basket_items';
      const table = 'BASKET_ITEMS' as const;
      const table = '"public"."basket_items"';
      const table = 'basket_' + 'items';
      const table = 'basket\x5fitems';
      query.where('inventory_stock.count', '>', 0);
      query.select('inventory_stock.count as left');
      query.whereRaw('inventory_stock.count > 0');
      query.select('basket_items.id, basket_items.count');
      run('Select id From Basket_Items');
      run('select a from basket_items b');
      run('select *\nfrom\nbasket_items');
      run('select * from sale_sales, basket_items');
      run('select * from "public"."basket_anything"');
      run('select count(*) ' + 'from basket_items');
      run('with old as (select id from basket_items) select 1');
      run('select 1 from basket_items -- Count them.');
      run('insert into basket_items (id) values (?)');
      run('update inventory_stock set count = 0');
      run('delete from basket_items');
      run('delete from basket_items where id = ?');
      run('truncate basket_items');
      run('drop table if exists basket_anything');
      run('create index sale_by_id on basket_items (id)');
      run('pragma table_info(basket_items)');
      run("select 1 from sqlite_master where name = 'basket_items'");
      run(' from basket_items');
      run('id from basket_items b where b.id in (?)');
      run('id text references basket_items');
      run('create table sale_x (id text references basket_anything (id))');
      run('create table orders (id text)');
      schema.createTable('orders');`),
    ],
    right: [
      'log(`Took ${count} rows from inventory_stock for ${who}`);',
      'run(`create table if not exists ${name} (id text)`);',
      ...lines(String.raw`
      note('Rows of inventory_stock are locked first.');
      note('Read it from inventory_stock later');
      note('Choose from basket_items below');
      note('Select a row from basket_items below');
      note('Select what you like from basket_items');
      note('Read it from inventory_stock where needed');
      note('Update inventory_stock before you go');
      note('Never delete from basket_items.');
      note('The table basket_items is full');
      note("Ask the owner of 'basket_items' first");
      note('Could not create table rows for the page');
      it('delete from basket_items', run);
      describe.each(all)('basket_items', run);
      tables.selectFrom('sale_sales').select('basket_id'); // inventory_stock
      run('select basket_id from sale_sales -- unlike basket_items');
      run("insert into sale_log values ('taken from inventory_stock today')");
      run('select 1 from sale_sales where id is distinct from basket_id');
      run('create table public.sale_lines (basket_id text)');`),
    ],
  },
  'declared-once': {
    wrong: [
      'oneService(`${prefix}s`);',
      ...lines(String.raw`
      oneService(name);
      oneService('Bas' + rest);
      let name = 'Mine'; oneService(name);
      const make = (name) => oneService(name);
      names.map(manyService);
      oneService.call(null, 'Mine');
      export const make = oneService;
      export { oneService as make } from './index.js';
      new Token(name);
      class Till { constructor(@Inject(oneService(name)) drawer) {} }
      oneService('Twice'); manyService('Twice');`),
    ],
    right: lines(String.raw`
      export const Mine = oneService<Mine>('Mine');
      export { oneService } from './index.js';
      export function oneService(name) {} export const optional = (name) => oneService(name);
      import { oneService } from './index.js'; export const manyService = (name) => oneService(name);
      type Make = typeof oneService; list.for(name); note('oneService(name)');`),
  },
};

/** Every case as a file of its own. */
export const planted = Object.entries(cases).flatMap(([rule, { wrong, right }]) =>
  [...wrong, ...right].map((text, at) => ({
    rule,
    text,
    isWrong: at < wrong.length,
    path: `libs/sale/${rule}-${at}.ts`,
  })),
);
