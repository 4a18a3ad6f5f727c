import { manyService, type Service } from './service.js';

/** One method of one provider of a service. */
export interface ServiceMethod {
  readonly service: string;
  /** The module that provides it. */
  readonly module: string;
  /** Empty for a service that is itself a function. */
  readonly method: string;
  /** What the module made, by which the providers of a *many* service can be told apart. */
  readonly instance: object;
}

/** Runs in a method's place and returns what `call` does. It sees no arguments. */
export type AroundCall = <Result>(call: () => Result) => Result;

/** Wraps every service that a module provides, except the wrappers and all that they use, which start first. */
export interface CallWrapper {
  /** Asked once for each method as its service starts. `undefined` leaves the method alone. */
  wrap(method: ServiceMethod): AroundCall | undefined;
}

/** The service through which a module wraps every other. The first provider is outermost. */
export const CallWrapper: Service<CallWrapper, 'many'> = manyService('CallWrapper');
