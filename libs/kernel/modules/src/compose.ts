import { bindServices } from './bindings.js';
import { refuseRedeclared } from './declared-once.js';
import { MortiseError } from './error.js';
import { awaitedSettings } from './idle.js';
import type { Default, Module } from './module.js';
import { describe, type CompositionReport } from './report.js';
import { resolveScopes, type ResolvedScopes } from './resolve-scopes.js';
import { resolveSettings, type SettingReport, type SettingSources } from './resolve-settings.js';
import type { Met, Need, Needs } from './service.js';
import { earliestFirst, startOrder } from './start-order.js';
import { rehearse, start } from './start.js';

/** What the app decides, besides which modules it has. */
export interface ComposeOptions {
  readonly defaults?: readonly Default[];
  /** By service name, the module that provides a *one* service that several offer. */
  readonly choose?: Readonly<Record<string, string>>;
  /** Names of modules to switch off. Their settings may stay in the configuration, and their data stays. */
  readonly without?: readonly string[];
  readonly settings?: SettingSources;
  /** Refuses a service or group of settings that is declared again in place of being imported. */
  readonly declaredOnce?: boolean;
  /** The same modules with the settings that were read last. `Scoped` answers for the scopes that it has with its values. */
  readonly newest?: () => Composition | undefined;
}

/** Modules that are known to fit together. Nothing runs until `start`. */
export interface Composition {
  readonly report: CompositionReport;
  /** Every setting as it is in one scope. An unknown scope has the whole app's values. */
  settingsIn?(scope: string): readonly SettingReport[];
  /**
   * Creates the wanted services and all they use, and hands over the wanted ones only. It takes over
   * from `previous` each service whose settings and needs are unchanged; stopping that then stops the rest.
   */
  start<N extends Needs>(wanted: N, previous?: Running<Needs>): Promise<Running<N>>;
  /** Throws what `start` would. It leaves `previous` as it was, and nothing else running. */
  rehearse?(wanted: Needs, previous?: Running<Needs>): Promise<void>;
  /** Whether starting `wanted` would also start this service. */
  wouldStart?(wanted: Needs, service: Need): boolean;
}

/** Started services, and the way to stop them. */
export interface Running<N extends Needs> {
  readonly services: Met<N>;
  readonly stop: () => Promise<void>;
}

const scopesOf = new WeakMap<Composition, ResolvedScopes>();

/** Checks that modules fit together, or throws an error that names the modules and the fix. */
export function compose(listed: readonly Module[], options: ComposeOptions = {}): Composition {
  const switchedOff = (options.without ?? []).map((name) => moduleNamed(name, listed));
  const modules = listed.filter((module) => !switchedOff.includes(module));
  const groups = modules.flatMap(({ name, settings }) =>
    settings.map((group) => ({ module: name, group })),
  );
  refuseRepeats('modules', modules);
  refuseRepeats(
    'groups of settings',
    groups.map(({ group }) => group),
  );
  if (options.declaredOnce) refuseRedeclared(modules, options.defaults ?? []);

  const idleGroups = switchedOff.flatMap(({ settings }) => settings.map(({ name }) => name));
  const settings = resolveSettings(groups, options.settings ?? {}, idleGroups);
  const scopes = resolveScopes(groups, options.settings ?? {}, idleGroups, settings);
  const wired = modules.map((module) => {
    const waitsFor = awaitedSettings(module, scopes);
    const provides = module.provides.filter(({ whileIdle }) => whileIdle);
    return { ...module, waitsFor, ...(waitsFor.length > 0 && { provides, wraps: [] }) };
  });
  const bindings = bindServices(wired, options.defaults ?? [], options.choose ?? {});
  const newest = (group: string) => (scope: string) => {
    const other = options.newest?.();
    const newer = other && scopesOf.get(other);
    return newer?.reports.has(scope) ? newer.values.get(group) : undefined;
  };
  const wiring = { bindings, settings: scopes.values, switchedOff, newest };
  const everything = [...bindings.values()].map(({ service }) => service);
  const order = earliestFirst(startOrder(everything, wiring), bindings);

  const composition: Composition = {
    report: describe(wired, bindings, order, settings.report),
    settingsIn: (scope) => scopes.reports.get(scope) ?? settings.report,
    rehearse: (wanted, previous) => rehearse(wanted, wiring, previous),
    wouldStart: (wanted, { name }) =>
      startOrder(Object.values(wanted), wiring).some(
        ({ provision }) => provision.service.name === name,
      ),
    // `start` returns one value for each key of `wanted`, which is what `Met` describes.
    start: <N extends Needs>(wanted: N, previous?: Running<Needs>) =>
      start(wanted, wiring, previous) as Promise<Running<N>>,
  };
  scopesOf.set(composition, scopes);
  return composition;
}

function moduleNamed(name: string, modules: readonly Module[]): Module {
  const found = modules.find((module) => module.name === name);
  if (found) return found;
  const known = modules.map((module) => module.name).join(', ');
  const message = `There is no module "${name}" to switch off. The modules are: ${known}.`;
  throw new MortiseError('setup', 'unknown-module', message);
}

function refuseRepeats(what: string, named: readonly { readonly name: string }[]): void {
  const names = named.map(({ name }) => name);
  const repeat = names.find((name, index) => names.indexOf(name) !== index);
  if (repeat === undefined) return;
  const message = `Two ${what} are named "${repeat}". Remove one or rename it.`;
  throw new MortiseError('setup', 'duplicate-name', message);
}
