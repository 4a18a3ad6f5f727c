import type { Provider } from './bindings.js';
import { CallWrapper } from './call-wrapper.js';
import { MortiseError, messageOf } from './error.js';
import { intercept } from './intercept.js';
import type { Provision } from './module.js';
import type { Need, Needs } from './service.js';
import { startOrder, type Wiring } from './start-order.js';
import { keepingUnchanged, stillGood, type Generation, type Made } from './succession.js';
import { wrapCalls } from './wrap-calls.js';

export interface Started {
  readonly services: object;
  readonly stop: () => Promise<void>;
}

const generations = new WeakMap<Started, Generation>();

/**
 * Creates what `wanted` depends on, and takes over from `previous` what would be made the same again.
 * If one fails, those before it are stopped, and `previous` keeps all that it had.
 */
export function start(wanted: Needs, wiring: Wiring, previous?: Started): Promise<Started> {
  return create(wanted, wiring, previous, 'take');
}

/** As `start`, but it only borrows from `previous`, and stops what it made. */
export async function rehearse(wanted: Needs, wiring: Wiring, previous?: Started): Promise<void> {
  await (await create(wanted, wiring, previous, 'borrow')).stop();
}

async function create(
  wanted: Needs,
  wiring: Wiring,
  previous: Started | undefined,
  how: 'take' | 'borrow',
): Promise<Started> {
  const earlier = previous && generations.get(previous);
  const settings = keepingUnchanged(wiring.settings, earlier, wiring.newest);
  // A copy, since a successor may take these over while a rehearsal still borrows them.
  const running = new Map(earlier?.made);
  const made = new Map<Provision, Made>();
  const kept = new Set<Provision>();
  // These start before any call wrapper exists. Wrapping them would also let a wrapper call itself.
  const beneathWrappers = new Set(startOrder([CallWrapper], wiring));

  function valuesOf({ kind, name, scoped }: Need): unknown[] {
    if (kind === 'settings')
      return [scoped ? settings.get(name)?.scoped : settings.get(name)?.values.shared];
    const providers = wiring.bindings.get(name)?.providers ?? [];
    return providers.map(({ provision }) => made.get(provision)?.wrapped);
  }

  function meet(needs: Needs): object {
    const valueOf = (need: Need): unknown =>
      need.kind === 'many' ? Object.freeze(valuesOf(need)) : valuesOf(need)[0];
    return Object.fromEntries(Object.entries(needs).map(([key, need]) => [key, valueOf(need)]));
  }

  async function make(provider: Provider): Promise<void> {
    const { origin, provision } = provider;
    if (made.has(provision)) return;
    const service = provision.service.name;
    const { wrappers = [], isDefault } = wiring.bindings.get(service) ?? {};
    // A default is no module's, and its users may know it by its identity.
    const isBare = isDefault || beneathWrappers.has(provider);
    // `provide` checked each of these against the service.
    const callWrappers = isBare ? [] : (valuesOf(CallWrapper) as CallWrapper[]);
    const inputs = [provision, ...wrappers].flatMap(({ create, uses }) => [
      create,
      ...Object.values(uses).flatMap((need) => [need, ...valuesOf(need)]),
    ]);
    inputs.push(...callWrappers);
    const same = stillGood(running.get(provision), inputs);
    if (same) {
      kept.add(provision);
      made.set(provision, same);
      return;
    }
    // The casts are safe: `provide` and `wrap` checked each `create` against its `uses` and its service.
    const instance = (await provision.create(meet(provision.uses) as never)) as object;
    // It has to be stopped even if a wrapper fails.
    made.set(provision, { instance, wrapped: instance, inputs });
    const layers = wrappers.map((wrapper) => wrapper.create(meet(wrapper.uses) as never));
    const advised = layers.reduceRight(intercept, instance);
    const wrapped = wrapCalls(advised, { service, module: origin, instance }, callWrappers);
    made.set(provision, { instance, wrapped, inputs });
  }

  for (const provider of startOrder(Object.values(wanted), wiring)) {
    try {
      await make(provider);
    } catch (error) {
      for (const provision of kept) made.delete(provision);
      // The failure to start is the one to report, whatever stopping throws.
      await stopAll(made).catch(() => undefined);
      throw MortiseError.is(error) ? error : startFailed(provider, error);
    }
  }
  const started = { services: meet(wanted), stop: () => stopAll(made) };
  for (const provision of kept) (how === 'take' ? earlier?.made : made)?.delete(provision);
  generations.set(started, { made, settings });
  return started;
}

async function stopAll(made: Map<Provision, Made>): Promise<void> {
  const running = [...made].reverse();
  made.clear();
  const failures: unknown[] = [];
  for (const [provision, { instance }] of running) {
    try {
      // `provide` checked this instance against this recipe before it erased their types.
      await provision.stop?.(instance as never);
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw new AggregateError(failures);
}

function startFailed({ origin, provision }: Provider, cause: unknown): MortiseError {
  const message = `Module "${origin}" could not start ${provision.service.name}: ${messageOf(cause)}`;
  return Object.assign(new MortiseError('setup', 'start-failed', message), { cause });
}
