import {
  manyService,
  provide,
  type Met,
  type Needs,
  type Provision,
  type Service,
  type Settings,
} from '@mortise/modules';
import type { Event, EventOf, EventType } from './event.js';

/** What publishing must know of a listener: which rows to write for it. */
export interface Subscription {
  readonly listener: string;
  /** One row is written for each. None, if the listener does not want the event. */
  channelsFor(eventName: string): readonly string[];
}

/** What delivering must know of a listener. */
export interface Listener {
  readonly name: string;
  /** Runs outside any transaction, at least once for each event, in no promised order. Throwing asks for a retry, unless a `DeliveryFailure` says otherwise. */
  handle(event: Event, channel: string): Promise<void>;
}

export const Subscription: Service<Subscription, 'many'> = manyService('Subscription');
export const Listener: Service<Listener, 'many'> = manyService('Listener');

/** How to make a listener. */
export interface ListenerRecipe<Type extends EventType, N extends Needs, S extends object> {
  /** Stored with each delivery, so it must not change between releases. */
  readonly name: string;
  readonly events: readonly Type[];
  /** For a listener with several destinations, each of which gets its own row and its own retries. */
  readonly channels?: {
    readonly settings: Settings<S>;
    readonly of: (settings: S, eventName: Type['name']) => readonly string[];
  };
  readonly uses: N;
  readonly create: (needs: Met<N>) => (event: EventOf<Type>, channel: string) => Promise<void>;
}

/**
 * Offers a listener, to spread into a module's `provides`. It is two services, so that a listener
 * may use the very service that publishes to it without making a cycle.
 */
export function provideListener<Type extends EventType, N extends Needs, S extends object>({
  name,
  events,
  channels,
  uses,
  create,
}: ListenerRecipe<Type, N, S>): Provision[] {
  const subscribe = (channelsOf: (eventName: string) => readonly string[]): Subscription => ({
    listener: name,
    channelsFor: (eventName) =>
      events.some((type) => type.name === eventName) ? channelsOf(eventName) : [],
  });
  return [
    channels
      ? provide(Subscription, {
          uses: { settings: channels.settings },
          create: ({ settings }) => subscribe((eventName) => channels.of(settings, eventName)),
        })
      : provide(Subscription, { create: () => subscribe(() => ['']) }),
    provide(Listener, {
      uses,
      // Rows are written only for the listed types, so no other event can arrive.
      create: (needs) => ({ name, handle: create(needs) }),
    }),
  ];
}
