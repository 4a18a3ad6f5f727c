import type { Met, Need, Needs, Service } from './service.js';

/** An asynchronous method may have asynchronous advice. A synchronous one may not. */
type Like<Result, T> = Result extends Promise<unknown> ? T | Promise<T> : T;

/** What to do at calls of one method. Within one wrapper the order is before, around, after. */
export interface Advice<Args extends unknown[], Result> {
  /** Runs first. Throwing refuses the call. */
  before?(...args: Args): Result extends Promise<unknown> ? void | Promise<void> : undefined;
  /** Runs in the method's place, and decides whether and how to call it. */
  around?(next: (...args: Args) => Result, ...args: Args): Result;
  /** Runs if the call succeeded, and returns the result that the caller gets. */
  after?(result: Awaited<Result>, ...args: Args): Like<Result, Awaited<Result>>;
}

/** Advice for any of a service's methods. */
export type Interceptors<T> = {
  readonly [Key in keyof T]?: NonNullable<T[Key]> extends (...args: infer Args) => infer Result
    ? Advice<Args, Result>
    : never;
};

/** How to make a wrapper. */
export interface WrapRecipe<T, N extends Needs> {
  /** The lowest is outermost. Equals go by the order of their modules. */
  readonly order: number;
  readonly uses?: N;
  readonly create: (needs: Met<N>) => Interceptors<T>;
}

/** A checked wrapper, with its types erased so that modules can share a list. */
export interface Wrapper {
  readonly service: Need;
  readonly order: number;
  readonly uses: Needs;
  readonly create: (needs: never) => object;
}

/** Intercepts calls to a service, whoever provides it. Each provider of a *many* service is wrapped. */
export function wrap<T extends object, N extends Needs = Readonly<Record<string, never>>>(
  service: Service<T>,
  { order, uses, create }: WrapRecipe<NoInfer<T>, N>,
): Wrapper {
  return { service, order, uses: uses ?? {}, create };
}
