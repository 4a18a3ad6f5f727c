import { expect, it } from 'vitest';
import { compose, defineModule, defineSettings, manyService, provide, setting } from './index.js';

const Mail = defineSettings('mail', {
  retryCount: setting.integer({ default: 3, min: 0, max: 10, description: '' }),
  tls: setting.onOff({ default: true, env: 'MORTISE_TLS', description: '' }),
  mode: setting.choice({ of: ['smtp', 'folder'], default: 'folder', description: '' }),
  copies: setting.list({ default: [], description: '' }),
  password: setting.text({ default: '', secret: true, description: '' }),
});
const shop = (settings) =>
  compose([defineModule({ name: 'post', settings: [Mail] })], { settings });
const valuesOf = async (settings) => (await shop(settings).start({ Mail })).services.Mail;
const file = (mail) => ({ path: 'shop.json', values: { mail } });

it('starts with no settings, and hands out a frozen object', async () => {
  const values = await valuesOf({});
  expect(values).toEqual(Mail.defaults);
  expect(Object.isFrozen(values)).toBe(true);
});

it('puts the file over the defaults, the environment over that, and overrides on top', () => {
  const { settings } = shop({
    file: file({ retryCount: 5, tls: true, mode: 'folder' }),
    environment: {
      MORTISE_TLS: ' OFF ',
      MORTISE_MAIL_MODE: 'folder',
      MORTISE_MAIL_RETRY_COUNT: '',
    },
    overrides: { mail: { mode: 'smtp' } },
  }).report;
  expect(settings.slice(0, 4).map(({ value, source }) => [value, source])).toEqual([
    [5, 'file'],
    [false, 'environment'],
    ['smtp', 'override'],
    [[], 'default'],
  ]);
});

it('reads variables under the prefix that the app chooses, and none under the usual one', () => {
  const Site = defineSettings('site', {
    pageSize: setting.integer({ default: 3, min: 0, max: 10, description: '' }),
    zone: setting.text({ default: 'UTC', envSuffix: 'ZONE', description: '' }),
    proxy: setting.text({ default: '', env: 'HTTP_PROXY', description: '' }),
    name: setting.text({ default: 'none', description: '' }),
  });
  const environment = {
    ACME_SITE_PAGE_SIZE: '7',
    ACME_ZONE: 'CET',
    HTTP_PROXY: 'proxy',
    MORTISE_ZONE: 'EST',
    MORTISE_SITE_NAME: 'usual',
  };
  const read = (environmentPrefix) =>
    compose([defineModule({ name: 'site', settings: [Site] })], {
      settings: { environment, environmentPrefix },
    }).report.settings.map(({ env, value }) => `${env}=${value}`);

  expect(read('ACME_')).toEqual([
    'ACME_SITE_PAGE_SIZE=7',
    'ACME_ZONE=CET',
    'HTTP_PROXY=proxy',
    'ACME_SITE_NAME=none',
  ]);
  expect(read(undefined)).toEqual([
    'MORTISE_SITE_PAGE_SIZE=3',
    'MORTISE_ZONE=EST',
    'HTTP_PROXY=proxy',
    'MORTISE_SITE_NAME=usual',
  ]);
});

it('puts a stored value between the default and the file, for an editable setting that is no secret', () => {
  const editable = { section: 'Site', label: 'Any' };
  const number = (more) =>
    setting.integer({ default: 1, min: 0, max: 9, description: '', ...more });
  const Site = defineSettings('site', {
    free: number({ editable }),
    inFile: number({ editable }),
    stale: number({ editable }),
    fixed: number(),
    secret: number({ editable, secret: String }),
  });
  const stored = {
    'site.free': '2',
    'site.inFile': 2,
    'site.stale': 10,
    'site.fixed': 2,
    'site.secret': 2,
    'gone.key': 2,
  };
  const { settings } = compose([defineModule({ name: 'site', settings: [Site] })], {
    settings: { stored, file: { path: 'site.json', values: { site: { inFile: 3 } } } },
  }).report;
  expect(
    settings.map((one) => [one.value, one.source, one.isStored, one.storedMustBe, one.editable]),
  ).toEqual([
    [2, 'default', true, undefined, editable],
    [3, 'file', undefined, undefined, editable],
    [1, 'default', undefined, 'a whole number from 0 to 9', editable],
    [1, 'default', undefined, undefined, undefined],
    ['1', 'default', undefined, undefined, undefined],
  ]);
});

it('reads a list from JSON or from commas', async () => {
  expect((await valuesOf({ file: file({ copies: ['a', 'b'] }) })).copies).toEqual(['a', 'b']);
  expect((await valuesOf({ environment: { MORTISE_MAIL_COPIES: 'a, b,' } })).copies).toEqual([
    'a',
    'b',
  ]);
});

it.each(['abc', '1.5', '-1', '11', '1e1', '0x1'])('refuses %s for a count from 0 to 10', (text) => {
  expect(() => shop({ environment: { MORTISE_MAIL_RETRY_COUNT: text } })).toThrow(
    `The setting mail.retryCount of module "post" is "${text}" (from MORTISE_MAIL_RETRY_COUNT). It must be a whole number from 0 to 10.`,
  );
});

it('reports every fault at once, misspelt names included', () => {
  const values = { mail: { retrys: 1, tls: 'perhaps' }, male: {} };
  expect(() => shop({ file: { path: 'shop.json', values } })).toThrow(
    /no setting mail\.retrys.*\n.*"male".*\n.*mail\.tls.*on or off/,
  );
});

it('gives a secret to its module, and to no report or error', async () => {
  const settings = { file: file({ password: 'sesame' }) };
  expect((await valuesOf(settings)).password).toBe('sesame');
  expect(JSON.stringify(shop(settings).report)).not.toContain('sesame');
  expect(() => shop({ file: file({ password: ['sesame'] }) })).toThrow(
    /password of module "post" is not valid/,
  );
});

it('leaves a module idle until its activating settings are set, and refuses half of them', () => {
  const key = setting.text({ default: '', activates: true, description: '' });
  const card = defineModule({
    name: 'card',
    settings: [defineSettings('card', { id: key, secret: key })],
    provides: [provide(manyService('Method'), { create: () => 'card' })],
  });
  const moduleWith = (values) =>
    compose([card], { settings: { overrides: { card: values } } }).report.modules[0];
  expect(moduleWith({ id: '' })).toMatchObject({
    provides: [],
    waitsFor: ['card.id', 'card.secret'],
  });
  expect(moduleWith({ id: 'a', secret: 'b' })).toMatchObject({
    provides: ['Method'],
    waitsFor: [],
  });
  expect(() => moduleWith({ id: 'a' })).toThrow('Also set card.secret.');
});

it.each(['https://me:hush@host', 'me:hush@host', 'https://hush@host', 'https://me:a/@hush@host'])(
  'refuses the address %s without repeating its credentials',
  (address) => {
    const Link = defineSettings('link', {
      address: setting.url({ default: '', description: 'Where.' }),
    });
    const modules = [defineModule({ name: 'link', settings: [Link] })];
    expect(() => compose(modules, { settings: { overrides: { link: { address } } } })).toThrow(
      /^(?!.*hush).*\(hidden\)@host/s,
    );
  },
);
