import { MortiseError } from './error.js';
import type { Default, Module, Provision } from './module.js';
import type { Need } from './service.js';
import type { Wrapper } from './wrap.js';

/** A provision with its origin: a module's name, or a default's label. */
export interface Provider {
  readonly origin: string;
  readonly provision: Provision;
}

/** The decision on who provides one service. */
export interface Binding {
  readonly service: Need;
  readonly providers: readonly Provider[];
  readonly isDefault: boolean;
  /** Modules and defaults that offered the service and lost. */
  readonly overridden: readonly string[];
  /** Outermost first. */
  readonly wrappers: readonly (Wrapper & { readonly origin: string })[];
}

export type Bindings = ReadonlyMap<string, Binding>;

/** Decides who provides each service: the app's choice, else the highest priority, else the default. */
export function bindServices(
  modules: readonly Module[],
  defaults: readonly Default[],
  choices: Readonly<Record<string, string>>,
): Bindings {
  const offered = modules.flatMap(({ name, provides }) =>
    provides.map((provision) => ({ origin: name, provision })),
  );
  const fallbacks = defaults.map(({ label, provision }) => ({ origin: label, provision }));
  const allWrappers = modules
    .flatMap(({ name, wraps }) => wraps.map((wrapper) => ({ ...wrapper, origin: name })))
    .sort((a, b) => a.order - b.order);
  const bindings = new Map<string, Binding>();

  for (const { provision } of [...offered, ...fallbacks]) {
    const { service } = provision;
    if (bindings.has(service.name)) continue;
    const offers = (provider: Provider): boolean =>
      provider.provision.service.name === service.name;
    const isDefault = !offered.some(offers);
    const candidates = (isDefault ? fallbacks : offered)
      .filter(offers)
      .sort((a, b) => b.provision.priority - a.provision.priority);
    const providers =
      service.kind === 'many' ? candidates : theOne(service, candidates, choices[service.name]);
    const overridden = [...offered, ...fallbacks]
      .filter((provider) => offers(provider) && !providers.includes(provider))
      .map(({ origin }) => origin);
    const wrappers = allWrappers.filter((wrapper) => wrapper.service.name === service.name);
    bindings.set(service.name, { service, providers, isDefault, overridden, wrappers });
  }

  for (const [service, module] of Object.entries(choices)) {
    const binding = bindings.get(service);
    if (binding?.service.kind === 'one' && binding.providers[0]?.origin === module) continue;
    throw new MortiseError(
      'setup',
      'invalid-provider-choice',
      `The app chooses module "${module}" for ${service}, but that module provides no *one* service of that name. Correct or remove the choice.`,
    );
  }
  return bindings;
}

function theOne(service: Need, ranked: readonly Provider[], choice?: string): Provider[] {
  const best = ranked.filter(({ origin, provision }) =>
    choice === undefined ? provision.priority === ranked[0]?.provision.priority : origin === choice,
  );
  if (best.length <= 1) return best;
  const names = best.map(({ origin }) => `"${origin}"`).join(' and ');
  throw new MortiseError(
    'setup',
    'ambiguous-service',
    `${names} each provide ${service.name}, which takes one provider. Remove one, give one a higher priority, or decide in the app with choose: { ${service.name}: "${best[0]?.origin}" }.`,
  );
}
