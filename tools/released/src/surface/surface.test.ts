import { join } from 'node:path';
import {
  compose,
  defineModule,
  defineSettings,
  ifProvided,
  manyService,
  oneService,
  provide,
  setting,
} from '@mortise/modules';
import { Command, Option } from 'commander';
import { describe, expect, it } from 'vitest';
import { readRecord } from '../record.js';
import { describeCommands } from './commands.js';
import { describeErrors } from './errors.js';
import { describeExport } from './exports.js';
import { describeMigrations } from './migrations.js';
import { describeModules } from './modules.js';
import { parseOpenApi } from './openapi.js';
import { describeRoutes } from './routes.js';
import { describeSettings } from './settings.js';
import { compareSurfaces } from './surface.js';

const { surface: released } = readRecord(join(import.meta.dirname, '../../releases/0.1.0'));

/** What the comparison says of a copy of the release that has been changed. */
function changesAfter(plant) {
  const today = structuredClone(released);
  plant(today);
  return compareSurfaces(released, today).map(
    ({ verdict, subject, what }) => `${verdict}: ${subject} ${what}`,
  );
}

const REFUND = 'POST /api/admin/sales/:id/refunds';
const refund = (s) => s.routes[REFUND];
const body = (s) => refund(s).request.properties.body;
const query = (s) => s.routes['GET /api/products'].request.properties.query;
const flags = (s) => s.commands['mortise import'].flags;
const sale = (s) => s.shapes.Sale;
const later = { name: '0099-later', sqlite: 'a', postgres: 'b' };

it('a release has not changed from itself', () => {
  expect(changesAfter(() => {})).toEqual([]);
});

it.each([
  ['The entry point mortise/sale is gone', (s) => delete s.exports['mortise/sale']],
  ['The value noTax of @mortise/sale is gone', (s) => delete s.exports['@mortise/sale'].noTax],
  [
    'was "event sale.paid", and is now "event paid"',
    (s) => (s.exports['mortise/sale'].SalePaid = 'event paid'),
  ],
  [
    'was "one Sales", and is now "many Sales"',
    (s) => (s.exports['mortise/sale'].Sales = 'many Sales'),
  ],

  ['The module news is gone', (s) => delete s.modules.news],
  ['The module checkout no longer provides Checkout', (s) => (s.modules.checkout.provides = [])],
  [
    'The module basket no longer provides Schema',
    (s) => (s.modules.basket.contributes = ['RecurringJob']),
  ],
  [
    'The module sale now provides TaxCalculator, and so clashes',
    (s) => s.modules.sale.provides.push('TaxCalculator'),
  ],
  ['The module checkout now needs Payments', (s) => s.modules.checkout.needs.push('Payments')],
  ['The module basket now needs Inventory', (s) => s.modules.basket.needs.push('Inventory')],

  [`The route ${REFUND} is gone`, (s) => Reflect.deleteProperty(s.routes, REFUND)],
  ['The route GET /basket is gone', (s) => delete s.routes['GET /basket']],
  [
    'GET /admin/sales has changed its permission from "sales.view" to none',
    (s) => (s.routes['GET /admin/sales'] = {}),
  ],
  [
    'has changed its security from ["apiKey"] to ["session"]',
    (s) => (refund(s).security = ['session']),
  ],
  ['has changed its operationId', (s) => (refund(s).operation = 'payBack')],
  ['has left the OpenAPI document', (s) => delete refund(s).responses],
  ['response 202 is gone', (s) => delete refund(s).responses[202]],
  ['response 204 is a success that no client expects', (s) => (refund(s).responses[204] = {})],
  ['request.body.shipping is gone', (s) => delete body(s).properties.shipping],
  ['request.body.amount is now required', (s) => (body(s).required = ['amount'])],
  [
    'request.body.why is new and required',
    (s) => (Object.assign(body(s), { required: ['why'] }).properties.why = {}),
  ],
  [
    'request.body.amount no longer accepts integer',
    (s) => (body(s).properties.amount.type = 'string'),
  ],
  [
    'request.body.restock no longer accepts boolean',
    (s) => body(s).properties.restock.anyOf.shift(),
  ],
  [
    'request.body.lines has changed its maxItems from 5000 to 10',
    (s) => (body(s).properties.lines.maxItems = 10),
  ],
  [
    'request.body.amount has changed its minimum from none to 1',
    (s) => (body(s).properties.amount.minimum = 1),
  ],
  [
    'lines[].variantId has changed its pattern',
    (s) => (body(s).properties.lines.items.properties.variantId.pattern = '^v'),
  ],
  ['request.body no longer accepts unknown fields', (s) => (body(s).additionalProperties = false)],
  [
    'request.query.sort no longer accepts "relevance"',
    (s) => query(s).properties.sort.enum.shift(),
  ],
  ['request.query.limit has changed its default', (s) => (query(s).properties.limit.default = 1)],
  ['The JSON of Sale.number is gone', (s) => delete sale(s).properties.number],
  [
    'The JSON of Sale.email may now be missing',
    (s) => (sale(s).required = sale(s).required.filter((name) => name !== 'email')),
  ],
  [
    'The JSON of Sale.email may now be null',
    (s) => (sale(s).properties.email = { type: ['string', 'null'] }),
  ],
  ['The JSON of Sale.status may now be "lost"', (s) => sale(s).properties.status.enum.push('lost')],
  ['The JSON of Sale.status may now be any value', (s) => delete sale(s).properties.status.enum],
  [
    'The JSON of Totals.tax may now be number',
    (s) => (s.shapes.Totals.properties.tax.type = 'number'),
  ],

  [
    'The command "mortise events replay" is gone',
    (s) => delete s.commands['mortise events replay'],
  ],
  ['The flag --json of "mortise import" is gone', (s) => delete flags(s)['--json']],
  [
    'The flag --mode of "mortise import" is new and required',
    (s) => (flags(s)['--mode'] = { required: true }),
  ],
  [
    '--encoding of "mortise import" is now required',
    (s) => (flags(s)['--encoding'].required = true),
  ],
  ['--encoding of "mortise import" no longer takes a value', (s) => (flags(s)['--encoding'] = {})],
  [
    '--encoding of "mortise import" no longer takes any value',
    (s) => (flags(s)['--encoding'].choices = ['utf-8']),
  ],
  ['--json of "mortise import" now needs a value', (s) => (flags(s)['--json'].value = 'required')],
  [
    '--json of "mortise import" now takes the word after it',
    (s) => (flags(s)['--json'].value = 'optional'),
  ],
  [
    '--weight-unit of "mortise import" no longer takes oz',
    (s) => flags(s)['--weight-unit'].choices.pop(),
  ],
  [
    '--json of "mortise import" can no longer go with --dry-run',
    (s) => (flags(s)['--json'].conflicts = ['dryRun']),
  ],
  [
    'The argument 1 of "mortise export" is gone',
    (s) => s.commands['mortise export'].arguments.pop(),
  ],
  [
    'The argument 1 of "mortise export" is now required',
    (s) => (s.commands['mortise export'].arguments[0].required = true),
  ],
  [
    'The argument 1 of "mortise audit" is new and required',
    (s) => s.commands['mortise audit'].arguments.push({ required: true }),
  ],

  ['The setting basket.maxLines is gone', (s) => delete s.settings['basket.maxLines']],
  [
    'basket.holdSeconds has changed its variable',
    (s) => (s.settings['basket.holdSeconds'].env = 'HOLD'),
  ],
  [
    'basket.holdSeconds has changed its default from 900 to 60',
    (s) => (s.settings['basket.holdSeconds'].default = 60),
  ],
  [
    'basket.maxLines no longer takes 5000',
    (s) => (s.settings['basket.maxLines'].range = [1, 4999]),
  ],
  ['basket.holdFrom no longer takes checkout', (s) => s.settings['basket.holdFrom'].takes.pop()],
  ['web.host no longer takes any text', (s) => (s.settings['web.host'].takes = ['on'])],
  [
    'webhooks.events has changed its default',
    (s) => s.settings['webhooks.events'].default.splice(0, 1, 'sale.lost'),
  ],

  ['The error code invalid-email is gone', (s) => delete s.errors['invalid-email']],
  [
    'invalid-email is no longer of the kind invalid',
    (s) => (s.errors['invalid-email'] = ['conflict']),
  ],

  ['The schema basket is gone', (s) => delete s.migrations.basket],
  ['of sale is gone, so a released database is refused', (s) => s.migrations.sale.pop()],
  ['of sale has other statements for sqlite', (s) => (s.migrations.sale[0].sqlite = 'edited')],
  ['of sale has other statements for postgres', (s) => (s.migrations.sale[0].postgres = 'edited')],
  ['of sale has moved', (s) => s.migrations.sale.unshift(later)],
])('it is a break that: %s', (expected, plant) => {
  const breaks = changesAfter(plant).filter((line) => line.startsWith('break'));
  expect(breaks).toContainEqual(expect.stringContaining(expected));
});

it.each([
  ['The entry point mortise/gifts is new', (s) => (s.exports['mortise/gifts'] = {})],
  [
    'The module gifts is new',
    (s) => (s.modules.gifts = { provides: [], contributes: [], needs: ['Sales'] }),
  ],
  [
    'The module sale also provides Gifts',
    (s) => s.modules.sale.provides.push('Gifts') && s.modules.checkout.needs.push('Gifts'),
  ],
  ['The route GET /gifts is new', (s) => (s.routes['GET /gifts'] = {})],
  [`${REFUND}: response 409 is new`, (s) => (refund(s).responses[409] = {})],
  [`${REFUND}: request.body.why is new`, (s) => (body(s).properties.why = { type: 'string' })],
  [
    'GET /api/products: request.query.sort also accepts "best"',
    (s) => query(s).properties.sort.enum.push('best'),
  ],
  [
    'The JSON of Sale.note is new',
    (s) => sale(s).required.push('note') && (sale(s).properties.note = {}),
  ],
  [
    'The command "mortise gifts" is new',
    (s) => (s.commands['mortise gifts'] = { arguments: [{ required: true }], flags: {} }),
  ],
  ['The flag --quiet of "mortise import" is new', (s) => (flags(s)['--quiet'] = {})],
  [
    'The flag --weight-unit of "mortise import" also takes st',
    (s) => flags(s)['--weight-unit'].choices.push('st'),
  ],
  [
    'The argument 1 of "mortise audit" is new',
    (s) => s.commands['mortise audit'].arguments.push({}),
  ],
  [
    'The setting gifts.most is new',
    (s) => (s.settings['gifts.most'] = { env: 'MOST', default: 1 }),
  ],
  [
    'The setting webhooks.events also has "sale.lost" by default',
    (s) => s.settings['webhooks.events'].default.unshift('sale.lost'),
  ],
  ['The error code no-gift is new', (s) => (s.errors['no-gift'] = ['invalid'])],
  ['The migration "0099-later" of sale is new', (s) => s.migrations.sale.push(later)],
])('it is only an addition that: %s', (expected, plant) => {
  expect(changesAfter(plant)).toEqual([`addition: ${expected}`]);
});

it.each([
  [
    'a module needs what its released neighbours needed',
    (s) => s.modules.checkout.needs.push('Events'),
  ],
  ['a module needs less', (s) => (s.modules.checkout.needs = [])],
  [
    "a route's parameter is renamed",
    (s) =>
      (s.routes[REFUND.replace(':id', ':sale')] = refund(s)) &&
      Reflect.deleteProperty(s.routes, REFUND),
  ],
  ['a response is written out in place of its name', (s) => (refund(s).responses[200] = sale(s))],
  [
    'a request takes more',
    (s) =>
      Object.assign(body(s).properties, { amount: { type: ['number', 'null'] } }).lines.maxItems++,
  ],
  ['a response promises more', (s) => sale(s).properties.status.enum.pop()],
  ['a setting takes more', (s) => (s.settings['basket.maxLines'].range = [0, 9000])],
])('nothing changes for users when %s', (_, plant) => {
  expect(changesAfter(plant)).toEqual([]);
});

describe('the description', () => {
  it('of an export is the name by which others know it', () => {
    const values = [
      () => {},
      7,
      {},
      oneService('Till'),
      defineModule({ name: 'till' }),
      { owner: 'till' },
    ];
    expect(values.map(describeExport)).toEqual([
      'function',
      '7',
      'object',
      'one Till',
      'module till',
      'schema till',
    ]);
  });

  it('of a module counts only the needs without which it does not start', () => {
    const [Till, Drawer, Bell] = ['Till', 'Drawer', 'Bell'].map(oneService);
    const Coin = manyService('Coin');
    const till = defineModule({
      name: 'till',
      provides: [
        provide(Till, {
          uses: { drawer: Drawer, bell: ifProvided(Bell), coins: Coin },
          create: () => 1,
        }),
        provide(Coin, { uses: { till: Till }, create: () => 1 }),
      ],
    });
    expect(describeModules([till], compose([]).report)).toEqual({
      till: { provides: ['Till'], contributes: ['Coin'], needs: ['Drawer'] },
    });
  });

  it('of a setting has its variable, its default even if secret, and what it takes', () => {
    const settings = defineSettings('till', {
      most: setting.integer({ default: 5, min: 1, max: 9, description: '' }),
      size: setting.choice({ default: 's', of: ['s', 'm'], description: '', env: 'SIZE' }),
      bank: setting.url({ default: 'https://bank.example', secret: true, description: '' }),
    });
    const till = defineModule({ name: 'till', settings: [settings] });
    expect(describeSettings([till], compose([till]).report)).toEqual({
      'till.most': { env: 'MORTISE_TILL_MOST', default: 5, range: [1, 9] },
      'till.size': { env: 'SIZE', default: 's', takes: ['s', 'm'] },
      'till.bank': {
        env: 'MORTISE_TILL_BANK',
        default: 'https://bank.example',
        takes: ['https://example.com'],
      },
    });
  });

  it('of a command has its arguments and flags, under each of its names', () => {
    const till = new Command('till');
    till
      .command('open <drawer> [coins...]')
      .alias('o')
      .addOption(
        new Option('-s, --size <size>').choices(['s']).conflicts('all').makeOptionMandatory(),
      );
    const size = { required: true, value: 'required', choices: ['s'], conflicts: ['all'] };
    const open = {
      arguments: [{ required: true }, { many: true }],
      flags: { '-s': size, '--size': size },
    };
    expect(describeCommands(till)).toEqual({
      till: { arguments: [], flags: {} },
      'till open': open,
      'till o': open,
    });
  });

  it('of a route keeps a field named like a keyword, and drops prose and unused schemas', () => {
    const json = (schema) => ({ content: { 'application/json': { schema } } });
    const note = {
      type: 'object',
      description: 'A note',
      properties: { description: { type: 'string' } },
    };
    const put = {
      parameters: [{ in: 'path', name: 'id', required: true, schema: { type: 'string' } }],
      requestBody: json({ $ref: '#/components/schemas/Note' }),
      responses: { 204: { description: 'Done' } },
    };
    const document = {
      paths: { '/notes/{id}': { put } },
      components: { schemas: { Note: note, Unused: {} } },
    };
    const table = [
      { method: 'PUT', url: '/notes/:id', permission: 'notes.edit' },
      { method: 'GET', url: '/' },
    ];
    const path = { properties: { 1: { type: 'string' } }, required: ['1'] };
    expect(describeRoutes(table, parseOpenApi(JSON.stringify(document)))).toEqual({
      routes: {
        'PUT /notes/:id': {
          permission: 'notes.edit',
          request: { properties: { path, body: { $ref: 'Note' } }, required: ['path'] },
          responses: { 204: {} },
        },
        'GET /': {},
      },
      shapes: { Note: { type: 'object', properties: note.properties } },
    });
  });

  it('of errors finds codes that are thrown or reported, under any name that the bundler gives', () => {
    const bundle =
      'new MortiseError2(\n "invalid",\n "a-b"); new MortiseError("limit", "a-b"); ({ code: "c" })';
    expect(describeErrors(bundle)).toEqual({ 'a-b': ['invalid', 'limit'], c: [] });
  });

  it('of a migration changes only for the dialect whose statements changed', () => {
    const digestsOf = (statements) =>
      describeMigrations([{ owner: 'till', migrations: [{ name: '1', statements }] }]).till[0];
    const before = digestsOf(({ key }) => [key]);
    const after = digestsOf(({ key, bytes }, dialect) => [dialect === 'sqlite' ? key : bytes]);
    expect(after.sqlite).toBe(before.sqlite);
    expect(after.postgres).not.toBe(before.postgres);
  });
});
