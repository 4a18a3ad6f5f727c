import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import {
  MortiseError,
  ScopeSettings,
  SettingScopes,
  compose,
  defineModule,
  defineSettings,
  provide,
  scoped,
  setting,
} from '@mortise/modules';
import { MoneySettings, moneyModule } from '@mortise/money';
import { MarketDirectory } from '@mortise/product';
import * as web from '@mortise/web-core';
import { RunningSettings, StoredSettings, setupModule } from './index.js';

const asked = (label, more) => ({ description: '', editable: { section: 'Look', label, ...more } });
const text = (label, more) => setting.text({ default: '', ...asked(label, more) });
const whole = (label, input) =>
  setting.integer({ default: 0, min: 0, max: 1e6, ...asked(label, { input }) });
const list = (label, more) => setting.list({ default: [], ...asked(label, more) });
const byMarket = (field, unit) => ({ ...field, scoped: true, unit });

const stall = defineSettings('stall', {
  name: byMarket(text('Name')),
  motto: setting.text({ default: 'Good mugs', ...asked('Motto') }),
  story: text('Story', { input: 'lines' }),
  open: setting.onOff({ default: false, ...asked('Open', { input: 'on-off' }) }),
  days: whole('Days', 'number'),
  fee: byMarket(whole('Fee', 'amount'), 'money.currency'),
  words: list('Words', { input: 'list' }),
  sizes: list('Sizes', { input: 'list', choices: { s: 'Small', l: 'Large' } }),
  serves: list('Serves', { input: 'countries' }),
  colour: text('Colour', { input: 'colour' }),
  logo: byMarket(text('Logo', { input: 'picture' })),
  country: text('Country', { input: 'country' }),
  zone: text('Zone', { input: 'time-zone' }),
  style: text('Style', { choices: { plain: 'Plain', bold: 'Bold' } }),
  theme: text('Theme'),
  rule: text('Rule', { section: 'Consumer rules' }),
  fromFile: text('From the file'),
  fromEnv: byMarket(text('From the environment')),
  sign: byMarket(text('Sign'), 'stall.name'),
  key: setting.text({ default: 'sesame', secret: true, ...asked('Key') }),
});

const declaring = [
  moneyModule,
  defineModule({ name: 'stall', settings: [stall, web.WebSettings] }),
];

/** Setup in an app that has settings of every kind, and a module that refuses the name "bad" and francs. */
export async function openSetup({ standIns = [], url, file = {}, markets = {}, scopes = {} } = {}) {
  const listed = Object.entries({ default: 'USD', ...markets }).map(([id, currency]) => ({
    id,
    name: id,
    currency,
  }));
  const fixed = Object.fromEntries(
    listed.slice(1).map(({ id, currency }) => [id, { 'money.currency': currency }]),
  );
  const composed = (stored = {}) =>
    compose(declaring, {
      settings: {
        stored,
        scopes: fixed,
        file: { path: 'file', values: { stall: { fromFile: 'Filed', ...file }, scopes } },
        environment: { MORTISE_STALL_FROM_ENV: 'Given' },
      },
    });
  let inForce = {};
  const running = {
    report: (stored = inForce, within) => composed(stored).settingsIn(within?.scope),
    async rehearse(stored) {
      const { services } = await composed(stored).start({
        stall,
        all: scoped(stall),
        money: MoneySettings,
      });
      if (
        listed.some(({ id }) => services.all.in(id).name === 'bad') ||
        services.money.currency === 'CHF'
      )
        throw new Error('The stall refuses that.');
      if (services.stall.name === 'lonely')
        throw new MortiseError('setup', 'invalid-setting', 'stall.story must be set.', {
          fields: { 'stall.story': 'Tell its story.' },
        });
    },
    apply: async () => void (inForce = await shop.store.read()),
  };
  const pictures = standIn(web.Pictures, {
    async store(bytes) {
      if (String(bytes) === 'png') return '/media/logo.webp';
      throw new MortiseError('invalid', 'invalid-picture', 'This is no picture.');
    },
  });
  const dashboard = provide(web.AdminScreens, {
    create: () => ({
      register: (admin) =>
        admin.page('/admin', 'settings.edit', async ({ slot, staff }) => ({
          title: '',
          body: await slot(web.slots.adminDashboardTop, { staff }),
        })),
    }),
  });
  const shop = await serveModule(setupModule, {
    url,
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [
      standIn(RunningSettings, running),
      standIn(SettingScopes, { read: async () => fixed }),
      standIn(MarketDirectory, {
        list: async () => listed,
        find: async (id) => listed.find((one) => one.id === id),
      }),
      pictures,
      dashboard,
      standIn(web.SettingChoices, {
        setting: 'stall.theme',
        choices: { '': 'Standard', dusk: 'Dusk' },
      }),
      ...standIns,
    ],
    wanted: { store: StoredSettings, own: ScopeSettings },
  });
  return {
    ...shop,
    running,
    inForce: () => inForce,
    staff: visitorAt(shop.address, asStaff('settings.edit')),
    put: (values, expected) => shop.api.put('/api/admin/settings', { values, expected }, asStaff()),
  };
}
