import type { Bindings, Provider } from './bindings.js';
import type { Module } from './module.js';
import type { SettingReport } from './resolve-settings.js';
import type { Need } from './service.js';

/** What a composition decided, as plain data that is safe to print. */
export interface CompositionReport {
  /** In start order: by the last of its *one* services, or with none of those by the last of all. */
  readonly modules: readonly {
    readonly name: string;
    readonly provides: readonly string[];
    readonly wraps: readonly string[];
    readonly uses: readonly string[];
    /** The settings without which it does nothing. Empty once it has them. */
    readonly waitsFor: readonly string[];
  }[];
  readonly services: readonly {
    readonly name: string;
    readonly kind: 'one' | 'many';
    /** Module names, or the label of the default in force. */
    readonly providers: readonly string[];
    readonly isDefault: boolean;
    /** Modules and defaults that offered the service and lost. */
    readonly overridden: readonly string[];
    /** Outermost first. */
    readonly wrappedBy: readonly string[];
    readonly usedBy: readonly string[];
  }[];
  readonly settings: readonly SettingReport[];
}

export function describe(
  modules: readonly (Module & { readonly waitsFor: readonly string[] })[],
  bindings: Bindings,
  order: readonly Provider[],
  settings: readonly SettingReport[],
): CompositionReport {
  const startedAt = ({ provides }: Module): number => {
    const ones = provides.filter(({ service }) => service.kind === 'one');
    const counted = ones.length > 0 ? ones : provides;
    return order.findLastIndex(({ provision }) => counted.includes(provision));
  };
  const described = modules
    .toSorted((a, b) => startedAt(a) - startedAt(b))
    .map((module) => ({
      name: module.name,
      provides: names(module.provides.map(({ service }) => service)),
      wraps: names(module.wraps.map(({ service }) => service)),
      uses: names(servicesUsedBy(module)),
      waitsFor: module.waitsFor,
    }));

  const known = [...bindings.values()].map(({ service }) => service);
  const services = new Map(
    [...known, ...modules.flatMap(servicesUsedBy)].map((need) => [need.name, need]),
  );
  return {
    modules: described,
    services: [...services.values()]
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map(({ name, kind }) => ({
        name,
        kind: kind === 'many' ? 'many' : 'one',
        providers: [...new Set(bindings.get(name)?.providers.map(({ origin }) => origin))],
        isDefault: bindings.get(name)?.isDefault ?? false,
        overridden: bindings.get(name)?.overridden ?? [],
        wrappedBy: bindings.get(name)?.wrappers.map(({ origin }) => origin) ?? [],
        usedBy: described.filter(({ uses }) => uses.includes(name)).map((module) => module.name),
      })),
    settings,
  };
}

function servicesUsedBy({ provides, wraps }: Module): Need[] {
  return [...provides, ...wraps]
    .flatMap(({ uses }) => Object.values(uses))
    .filter(({ kind }) => kind !== 'settings');
}

function names(needs: readonly Need[]): string[] {
  return [...new Set(needs.map(({ name }) => name))];
}
