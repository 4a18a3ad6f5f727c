import type { Bindings, Provider } from './bindings.js';
import { MortiseError } from './error.js';
import type { Need } from './service.js';

export interface Wiring {
  readonly bindings: Bindings;
  readonly settings: ReadonlyMap<string, object>;
}

/** The providers that `wanted` depend on, each after all that it uses. */
export function startOrder(wanted: readonly Need[], { bindings, settings }: Wiring): Provider[] {
  const order = new Set<Provider>();

  function visit(need: Need, path: readonly Provider[]): void {
    const binding = need.kind === 'settings' ? undefined : bindings.get(need.name);
    const met =
      need.kind === 'settings' ? settings.has(need.name) : binding || need.kind === 'many';
    if (!met) throw missing(need, path.at(-1));

    for (const provider of binding?.providers ?? []) {
      if (order.has(provider)) continue;
      if (path.includes(provider)) throw cycle([...path.slice(path.indexOf(provider)), provider]);
      for (const used of Object.values(provider.provision.uses)) visit(used, [...path, provider]);
      order.add(provider);
    }
  }

  for (const need of wanted) visit(need, []);
  return [...order];
}

function missing(need: Need, user: Provider | undefined): MortiseError {
  const who = user ? `Module "${user.origin}"` : 'The app';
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
