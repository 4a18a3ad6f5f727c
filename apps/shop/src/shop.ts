import { Wiring } from '@mortise/admin';
import { compose, defineModule, provide, type Composition, type Module } from '@mortise/modules';
import { RunningSettings } from '@mortise/setup';
import { settingSources } from './config-file.js';
import { configuredModules } from './configured-modules.js';
import { freshMarkets } from './fresh-markets.js';
import { liveComposition, type LiveComposition, type SettingsState } from './live-composition.js';
import { serve, type OpenShop, type Renewal } from './serving.js';
import { unstoredScopes } from './unstored-scopes.js';
import { defaults, demoModules, modules } from './wiring.js';

/** What a program changes about the standard shop. */
export interface ShopOptions {
  /** Fills an empty shop with demo products, and offers a test method with which anyone can "pay". */
  readonly demo?: boolean | undefined;
  /** Modules to add. One that provides a service beats that service's default. */
  readonly modules?: readonly Module[];
  /** Names of modules to switch off. */
  readonly without?: readonly string[];
  /** By service name, the module that provides a *one* service that several offer. */
  readonly choose?: Readonly<Record<string, string>>;
  /** Settings by group and key. They beat the configuration file and the environment. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** A wired shop. Serve it, or `start` only the services that you need. */
export interface Shop extends Composition {
  /** Migrates the database, listens for requests and runs the recurring jobs. */
  serve(): Promise<OpenShop>;
}

/** Wires the standard shop, reading the same configuration file and environment as the command. */
export async function createShop(options: ShopOptions = {}): Promise<Shop> {
  const settings = { ...(await settingSources()), overrides: options.settings ?? {} };
  const { added, without } = await configuredModules(settings);
  const { demo = false } = options;
  const renewals = new Set<Renewal>();
  const wiringModule = defineModule({
    name: 'wiring',
    provides: [
      provide(Wiring, { create: () => ({ report: () => shop.report }) }),
      provide(RunningSettings, {
        create: () => ({
          report(stored, within) {
            const scopes = within?.scopes ?? shop.state.scopes;
            const composition = stored ? composeWith({ stored, scopes }) : shop;
            return (
              (within && composition.settingsIn?.(within.scope)) ?? composition.report.settings
            );
          },
          async rehearse(stored, scopes) {
            const [first] = renewals;
            await first?.rehearse(stored, scopes);
          },
          async apply() {
            for (const renewal of renewals) await renewal.renew();
          },
        }),
      }),
      unstoredScopes,
    ],
    wraps: [freshMarkets(() => shop)],
  });
  const all = [
    ...modules,
    wiringModule,
    ...added,
    ...(options.modules ?? []),
    ...(demo ? demoModules : []),
  ];
  const composeWith = (state: SettingsState, newest?: () => Composition): Composition =>
    compose(all, {
      ...(newest && { newest }),
      defaults,
      settings: { ...settings, ...state },
      choose: options.choose ?? {},
      without: [...without, ...(options.without ?? [])],
    });
  const shop: LiveComposition = liveComposition(composeWith);
  return {
    get report() {
      return shop.report;
    },
    settingsIn: (scope) => shop.settingsIn?.(scope) ?? [],
    start: (wanted) => shop.start(wanted),
    serve: () => serve(shop, demo, renewals),
  };
}
