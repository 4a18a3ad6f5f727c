import { oneService, type Service } from './service.js';

/** The source of the current time, so that tests can move it. */
export interface Clock {
  now(): Date;
}

/** The service through which modules read the time. */
export const Clock: Service<Clock, 'one'> = oneService('Clock');

/** The operating system's clock. */
export const systemClock: Clock = { now: () => new Date() };
