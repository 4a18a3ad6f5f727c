import { randomId, type Database } from '@mortise/database';
import { oneService, type Clock, type Service } from '@mortise/modules';
import { createDeliveryStore } from './delivery-store.js';
import type { EventType } from './event.js';
import type { Subscription } from './listener.js';

/** Where libraries announce what has happened. */
export interface Events {
  /** Stores the event in the caller's transaction, so it is delivered if and only if that commits. */
  publish<Payload>(type: EventType<string, Payload>, payload: NoInfer<Payload>): Promise<void>;
}

/** The service through which modules publish. */
export const Events: Service<Events, 'one'> = oneService('Events');

/** For an app with no listeners. */
export const noEvents: Events = { publish: () => Promise.resolve() };

/** What `createEvents` needs. */
export interface EventsNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly subscriptions: readonly Subscription[];
}

/** Makes the publisher on a database that has `eventsSchema`. */
export function createEvents({ database, clock, subscriptions }: EventsNeeds): Events {
  const store = createDeliveryStore(database);
  return {
    async publish({ name }, payload) {
      if (!database.inTransaction()) {
        throw new Error(
          `Publish ${name} inside the transaction that causes it, or a crash could lose it.`,
        );
      }
      const lanes = subscriptions.flatMap((subscription) =>
        subscription
          .channelsFor(name)
          .map((channel) => ({ listener: subscription.listener, channel })),
      );
      if (lanes.length > 0)
        await store.add({ id: randomId('evt'), name, at: clock.now(), payload }, lanes);
    },
  };
}
