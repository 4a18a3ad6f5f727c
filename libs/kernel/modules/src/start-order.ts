import type { Bindings, Provider } from './bindings.js';
import { CallWrapper } from './call-wrapper.js';
import { MortiseError } from './error.js';
import type { Module } from './module.js';
import type { NewestValues, ScopeValues } from './scoped.js';
import type { Need } from './service.js';

export interface Wiring {
  readonly bindings: Bindings;
  readonly settings: ReadonlyMap<string, ScopeValues<object>>;
  readonly newest: (group: string) => NewestValues;
  readonly switchedOff: readonly Module[];
}

/** The providers that `wanted` depend on, each after all that it uses. Those that wrap every service come first. */
export function startOrder(
  wanted: readonly Need[],
  { bindings, settings, switchedOff }: Wiring,
): Provider[] {
  const order = new Set<Provider>();

  function visit(need: Need, user: string, path: readonly Provider[]): void {
    const binding = need.kind === 'settings' ? undefined : bindings.get(need.name);
    const met =
      need.kind === 'settings' ? settings.has(need.name) : binding || need.kind === 'many';
    if (!met && !need.optional) throw missing(need, user, switchedOff);

    for (const provider of binding?.providers ?? []) {
      if (order.has(provider)) continue;
      if (path.includes(provider)) throw cycle([...path.slice(path.indexOf(provider)), provider]);
      const users = [
        { origin: provider.origin, ...provider.provision },
        ...(binding?.wrappers ?? []),
      ];
      for (const { origin, uses } of users) {
        for (const used of Object.values(uses))
          visit(used, `Module "${origin}"`, [...path, provider]);
      }
      order.add(provider);
    }
  }

  if (wanted.length > 0) visit(CallWrapper, 'The app', []);
  for (const need of wanted) visit(need, 'The app', []);
  return [...order];
}

/** The same providers, each as early as what it uses allows, whoever asked for it first. */
export function earliestFirst(order: readonly Provider[], bindings: Bindings): Provider[] {
  const depths = new Map<Provider, number>();
  const depthOf = (provider: Provider): number => depths.get(provider) ?? 0;
  for (const provider of order) {
    const { provision } = provider;
    const used = [provision, ...(bindings.get(provision.service.name)?.wrappers ?? [])]
      .flatMap(({ uses }) => Object.values(uses))
      .flatMap(({ kind, name }) =>
        kind === 'settings' ? [] : (bindings.get(name)?.providers ?? []),
      );
    depths.set(provider, 1 + Math.max(0, ...used.map(depthOf)));
  }
  return order.toSorted((a, b) => depthOf(a) - depthOf(b));
}

function missing(need: Need, who: string, switchedOff: readonly Module[]): MortiseError {
  const owner = switchedOff.find(({ settings, provides }) =>
    [...settings, ...provides.map(({ service }) => service)].some(({ name }) => name === need.name),
  );
  if (owner) {
    const what = need.kind === 'settings' ? 'its settings' : need.name;
    const message = `Module "${owner.name}" cannot be switched off. ${who} needs ${what}: switch that off too, or add another provider.`;
    return new MortiseError('setup', 'module-needed', message);
  }
  const message =
    need.kind === 'settings'
      ? `${who} needs the "${need.name}" settings, and no module declares them. Add the module that does, or list them under "settings" in your own.`
      : `${who} needs ${need.name}, and nothing provides it. Add a module that provides ${need.name}, or give the app a default for it with defaultFor().`;
  return new MortiseError('setup', 'missing-service', message);
}

function cycle(path: readonly Provider[]): MortiseError {
  const steps = path.map(({ origin, provision }) => `${provision.service.name} (${origin})`);
  return new MortiseError(
    'setup',
    'service-cycle',
    `These services need each other, so none can start: ${steps.join(' -> ')}. Split the part that both need into a service of its own, or let a third module use both.`,
  );
}
