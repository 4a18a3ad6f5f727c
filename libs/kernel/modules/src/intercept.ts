import type { Advice } from './wrap.js';

type Method = (...args: unknown[]) => unknown;

/** A stand-in for `target` whose methods run with their advice. The target is left as it is. */
export function intercept(target: object, interceptors: object): object {
  // `wrap` checked each piece of advice against its method before it erased their types.
  const advised = new Map<PropertyKey, Advice<unknown[], unknown> | undefined>(
    Object.entries(interceptors),
  );
  // A proxy cannot replace a frozen object's methods, so we wrap an empty object that inherits from it.
  return new Proxy(Object.create(target) as object, {
    get(_heir, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function') return value;
      const method: Method = (...args) => Reflect.apply(value, target, args);
      const advice = advised.get(key);
      return advice ? withAdvice(method, advice) : method;
    },
  });
}

function withAdvice(method: Method, advice: Advice<unknown[], unknown>): Method {
  return (...args) =>
    then(advice.before?.(...args), () =>
      then(advice.around ? advice.around(method, ...args) : method(...args), (result) =>
        advice.after ? advice.after(result, ...args) : result,
      ),
    );
}

/** Keeps a synchronous method synchronous. */
function then(value: unknown, next: (value: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}
