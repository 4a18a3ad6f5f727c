import type { Provider } from './bindings.js';
import { MortiseError, messageOf } from './error.js';
import { intercept } from './intercept.js';
import type { Need, Needs } from './service.js';
import { startOrder, type Wiring } from './start-order.js';

export interface Started {
  readonly services: object;
  readonly stop: () => Promise<void>;
}

/** Creates what `wanted` depends on. If one fails, those before it are stopped again. */
export async function start(wanted: Needs, wiring: Wiring): Promise<Started> {
  const instances = new Map<Provider, unknown>();
  /** What users of a service get: the instance inside its wrappers. */
  const wrapped = new Map<Provider, unknown>();

  function valueOf({ kind, name }: Need): unknown {
    if (kind === 'settings') return wiring.settings.get(name);
    const all = wiring.bindings.get(name)?.providers.map((provider) => wrapped.get(provider));
    return kind === 'one' ? all?.[0] : Object.freeze(all ?? []);
  }

  function meet(needs: Needs): object {
    return Object.fromEntries(Object.entries(needs).map(([key, need]) => [key, valueOf(need)]));
  }

  async function stop(): Promise<void> {
    const running = [...instances].reverse();
    instances.clear();
    const failures: unknown[] = [];
    for (const [{ provision }, instance] of running) {
      try {
        // `provide` checked this instance against this recipe before it erased their types.
        await provision.stop?.(instance as never);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw new AggregateError(failures);
  }

  for (const provider of startOrder(Object.values(wanted), wiring)) {
    const { service, create, uses } = provider.provision;
    const wrappers = wiring.bindings.get(service.name)?.wrappers ?? [];
    try {
      // The casts are safe: `provide` and `wrap` checked each `create` against its `uses` and its service.
      const instance = (await create(meet(uses) as never)) as object;
      instances.set(provider, instance);
      const layers = wrappers.map((wrapper) => wrapper.create(meet(wrapper.uses) as never));
      wrapped.set(provider, layers.reduceRight(intercept, instance));
    } catch (error) {
      // The failure to start is the one to report, whatever stopping throws.
      await stop().catch(() => undefined);
      throw MortiseError.is(error) ? error : startFailed(provider, error);
    }
  }
  return { services: meet(wanted), stop };
}

function startFailed({ origin, provision }: Provider, cause: unknown): MortiseError {
  const message = `Module "${origin}" could not start ${provision.service.name}: ${messageOf(cause)}`;
  return Object.assign(new MortiseError('setup', 'start-failed', message), { cause });
}
