import { messageOf, withinSeconds, type Clock, type Logger } from '@mortise/modules';
import { retryAskedBy } from './delivery-failure.js';
import type { Delivery, DeliveryStore, Lane } from './delivery-store.js';
import type { Listener } from './listener.js';
import type { EventsSettings } from './settings.js';

const AT_ONCE = 10;
const FIRST_WAIT_SECONDS = 5;
const LONGEST_WAIT_SECONDS = 6 * 60 * 60;

export interface LaneContext {
  readonly store: DeliveryStore;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly settings: EventsSettings;
  readonly stopping: AbortSignal;
}

/** Delivers what is due in one lane, until nothing is or nothing gets through. */
export async function workLane(
  context: LaneContext,
  lane: Lane,
  listener: Listener,
): Promise<void> {
  const { store, clock, logger, settings, stopping } = context;
  const inSeconds = (seconds: number): Date => new Date(clock.now().getTime() + seconds * 1000);

  async function attempt(delivery: Delivery): Promise<boolean> {
    const { event, attempts } = delivery;
    try {
      // A try that ends the process records no failure, and would otherwise be made for ever.
      if (attempts > settings.maxAttempts)
        throw new Error('The process stopped during the last try.');
      await withinSeconds(settings.timeoutSeconds, listener.handle(event, lane.channel));
      return true;
    } catch (error) {
      const retry = retryAskedBy(error);
      const isLast = retry === 'never' || attempts >= settings.maxAttempts;
      const wait = Math.min(FIRST_WAIT_SECONDS * 3 ** (attempts - 1), LONGEST_WAIT_SECONDS);
      const dueAt = retry instanceof Date && retry > inSeconds(wait) ? retry : inSeconds(wait);
      const cause = messageOf(error)
        .replace(/\p{Cc}+/gu, ' ')
        .slice(0, 500);
      await store.failed(delivery, isLast ? 'dead' : 'pending', dueAt, cause);
      const facts = { ...lane, event: event.name, delivery: delivery.id, attempts, cause };
      if (isLast) logger.error(facts, 'An event could not be delivered, and is now a dead letter.');
      else logger.warn(facts, 'An event could not be delivered. It will be tried again.');
      return false;
    }
  }

  while (!stopping.aborted) {
    const batch = await store.claim(
      lane,
      clock.now(),
      inSeconds(settings.timeoutSeconds * 2),
      AT_ONCE,
    );
    const results = await Promise.all(batch.map(attempt));
    const done = batch.filter((_, index) => results[index]).map(({ id }) => id);
    await store.delivered(done, clock.now());
    if (done.length === 0 || batch.length < AT_ONCE) return;
  }
}
