// Only for lists of modules from release 0.1.0. A newcomer can skip this file.
import type { RefusalStore } from './refusal-store.js';

const done = (): Promise<void> => Promise.resolve();

/** Webhooks needed no database then. Without one, an endpoint's answer holds only for the event that got it. */
export const noRefusals: RefusalStore = {
  pause: done,
  withhold: done,
  resume: done,
  pausedUntil: () => Promise.resolve(new Date(0)),
  stateFor: () => Promise.resolve('open'),
};
