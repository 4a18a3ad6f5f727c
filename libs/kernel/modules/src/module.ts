import type { Met, Need, Needs, Service } from './service.js';
import type { Settings } from './settings.js';
import type { Wrapper } from './wrap.js';

/** How to make one implementation of a service. */
export interface Recipe<T, N extends Needs> {
  readonly uses?: N;
  readonly create: (needs: Met<N>) => T | Promise<T>;
  /** Releases what `create` took. Services stop in the reverse of the order they started in. */
  readonly stop?: (instance: T) => void | Promise<void>;
  /** The highest wins a *one* service and comes first in a *many* service. 0 if left out. */
  readonly priority?: number;
}

/** A checked recipe, with its types erased so that modules can share a list. */
export interface Provision {
  readonly service: Need;
  readonly uses: Needs;
  readonly priority: number;
  readonly create: (needs: never) => unknown;
  readonly stop: ((instance: never) => void | Promise<void>) | undefined;
  /** It is offered even while its module waits for its activating settings. */
  readonly whileIdle?: boolean;
}

/** A library's descriptor: all that an app must know to wire it. */
export interface Module {
  readonly name: string;
  readonly settings: readonly Settings<object>[];
  readonly provides: readonly Provision[];
  readonly wraps: readonly Wrapper[];
}

/** What an app falls back on while no module provides a service. */
export interface Default {
  readonly label: string;
  readonly provision: Provision;
}

/** Describes a module. Nothing is created until a composition starts. */
export function defineModule(module: Pick<Module, 'name'> & Partial<Module>): Module {
  return Object.freeze({ settings: [], provides: [], wraps: [], ...module });
}

/** Offers an implementation of a service. Needs are per service, so two modules may call each other back. */
export function provide<T, N extends Needs = Readonly<Record<string, never>>>(
  service: Service<T>,
  { uses, create, stop, priority = 0 }: Recipe<NoInfer<T>, N>,
): Provision {
  return { service, uses: uses ?? {}, create, stop, priority };
}

/** Names the implementation to use while no module provides the service. */
export function defaultFor<T>(service: Service<T>, instance: NoInfer<T>, label: string): Default {
  return { label, provision: provide(service, { create: () => instance }) };
}
