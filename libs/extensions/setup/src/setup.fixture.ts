import { asStaff, serveModule, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import {
  MortiseError,
  compose,
  defineModule,
  defineSettings,
  provide,
  setting,
} from '@mortise/modules';
import { MoneySettings, moneyModule } from '@mortise/money';
import * as web from '@mortise/web-core';
import { RunningSettings, StoredSettings, setupModule } from './index.js';

const asked = (label, more) => ({ description: '', editable: { section: 'Look', label, ...more } });
const text = (label, more) => setting.text({ default: '', ...asked(label, more) });
const whole = (label, input) =>
  setting.integer({ default: 0, min: 0, max: 1e6, ...asked(label, { input }) });
const list = (label, more) => setting.list({ default: [], ...asked(label, more) });

const stall = defineSettings('stall', {
  name: text('Name'),
  motto: setting.text({ default: 'Good mugs', ...asked('Motto') }),
  story: text('Story', { input: 'lines' }),
  open: setting.onOff({ default: false, ...asked('Open', { input: 'on-off' }) }),
  days: whole('Days', 'number'),
  fee: whole('Fee', 'amount'),
  words: list('Words', { input: 'list' }),
  sizes: list('Sizes', { input: 'list', choices: { s: 'Small', l: 'Large' } }),
  serves: list('Serves', { input: 'countries' }),
  colour: text('Colour', { input: 'colour' }),
  logo: text('Logo', { input: 'picture' }),
  country: text('Country', { input: 'country' }),
  zone: text('Zone', { input: 'time-zone' }),
  style: text('Style', { choices: { plain: 'Plain', bold: 'Bold' } }),
  theme: text('Theme'),
  rule: text('Rule', { section: 'Consumer rules' }),
  fromFile: text('From the file'),
  fromEnv: text('From the environment'),
  key: setting.text({ default: 'sesame', secret: true, ...asked('Key') }),
});

const declaring = [
  moneyModule,
  defineModule({ name: 'stall', settings: [stall, web.WebSettings] }),
];

/** Setup in an app that has settings of every kind, and a module that refuses the name "bad" and francs. */
export async function openSetup({ standIns = [], url, file = {} } = {}) {
  const composed = (stored = {}) =>
    compose(declaring, {
      settings: {
        stored,
        file: { path: 'file', values: { stall: { fromFile: 'Filed', ...file } } },
        environment: { MORTISE_STALL_FROM_ENV: 'Given' },
      },
    });
  let inForce = {};
  const running = {
    report: (stored = inForce) => composed(stored).report.settings,
    async rehearse(stored) {
      const { services } = await composed(stored).start({ stall, money: MoneySettings });
      if (services.stall.name === 'bad' || services.money.currency === 'CHF')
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
      pictures,
      dashboard,
      standIn(web.SettingChoices, {
        setting: 'stall.theme',
        choices: { '': 'Standard', dusk: 'Dusk' },
      }),
      ...standIns,
    ],
    wanted: { store: StoredSettings },
  });
  return {
    ...shop,
    running,
    inForce: () => inForce,
    staff: visitorAt(shop.address, asStaff('settings.edit')),
    put: (values, expected) => shop.api.put('/api/admin/settings', { values, expected }, asStaff()),
  };
}
