import type { AroundCall, CallWrapper, ServiceMethod } from './call-wrapper.js';

/**
 * A stand-in for `target` whose methods run inside the wrappers. It is the target itself if no method
 * is wrapped, so plain data and collections keep their identity.
 */
export function wrapCalls(
  target: unknown,
  provider: Omit<ServiceMethod, 'method'>,
  wrappers: readonly CallWrapper[],
): unknown {
  function aroundFor(method: string): AroundCall | undefined {
    const arounds = wrappers.flatMap((wrapper) => wrapper.wrap({ method, ...provider }) ?? []);
    if (arounds.length === 0) return undefined;
    return arounds.reduce((outer, inner) => (call) => outer(() => inner(call)));
  }

  if (wrappers.length === 0) return target;
  if (typeof target === 'function') {
    const around = aroundFor('');
    if (!around) return target;
    return new Proxy(target, {
      apply: (_target, self, args) => around((): unknown => Reflect.apply(target, self, args)),
    });
  }
  // Arrays, maps, dates and the like have methods too, but they are values.
  const isRecord = Object.prototype.toString.call(target) === '[object Object]';
  return isRecord && typeof target === 'object' && target ? standInFor(target, aroundFor) : target;
}

/** It has the target's prototype and keys, so `instanceof` and a spread give what they would have. */
function standInFor(target: object, aroundFor: (method: string) => AroundCall | undefined): object {
  const standIn = {};
  Reflect.setPrototypeOf(standIn, Reflect.getPrototypeOf(target));
  let isWrapped = false;
  for (const [key, descriptor] of membersOf(target)) {
    const value: unknown = descriptor.value;
    const isMethod = typeof value === 'function' && typeof key === 'string';
    const around = isMethod ? aroundFor(key) : undefined;
    isWrapped ||= around !== undefined;
    // A proxy of the function keeps its name, its length and its own properties.
    const method =
      typeof value === 'function' &&
      new Proxy(value, {
        apply(_value, self, args): unknown {
          // The target may have replaced the method since. Its private fields need it as `this`.
          const current = Reflect.get(target, key) as typeof value;
          const call = (): unknown =>
            Reflect.apply(current, self === standIn ? target : self, args);
          return around ? around(call) : call();
        },
      });
    Object.defineProperty(standIn, key, {
      configurable: true,
      enumerable: Object.prototype.propertyIsEnumerable.call(target, key),
      get: (): unknown => method || Reflect.get(target, key),
      set: (given: unknown) => void Reflect.set(target, key, given),
    });
  }
  return isWrapped ? standIn : target;
}

/** Own and inherited members, without those that every object has. No getter is run. */
function membersOf(target: object): Map<string | symbol, PropertyDescriptor> {
  const members = new Map<string | symbol, PropertyDescriptor>();
  let holder: object | null = target;
  for (; holder && holder !== Object.prototype; holder = Reflect.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holder, key);
      if (descriptor && key !== 'constructor' && !members.has(key)) members.set(key, descriptor);
    }
  }
  return members;
}
