import { inChunks, type Database } from '@mortise/database';
import {
  MortiseError,
  messageOf,
  oneService,
  type Clock,
  type Logger,
  type Service,
} from '@mortise/modules';
import { createDeliveryStore, type DeadLetter } from './delivery-store.js';
import { workLane } from './lane.js';
import type { Listener } from './listener.js';
import type { EventsSettings } from './settings.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** Delivers stored events. Any number of nodes may do so at once. */
export interface Outbox {
  /** Sets every listener with something due to work. It waits for none, so a slow one delays no other. */
  dispatch(): Promise<void>;
  /** Resolves when the work that has been dispatched is done. */
  idle(): Promise<void>;
  /** Lets the deliveries in progress finish, and starts no more. */
  stop(): Promise<void>;
  /** How many deliveries are still to be made, and how many have been given up. */
  backlog(): Promise<{ readonly pending: number; readonly dead: number }>;
  /** Oldest first. Each chunk is read only when it is asked for. */
  deadLetters(): AsyncIterable<readonly DeadLetter[]>;
  /** Gives one dead letter, or all, a fresh set of tries. Returns how many. */
  replay(id: number | 'all'): Promise<number>;
  /** Treats one dead letter, or all, as delivered. Returns how many. */
  discard(id: number | 'all'): Promise<number>;
  /** Forgets what was delivered long enough ago. */
  prune(): Promise<void>;
}

/** The service through which an app delivers and inspects events. */
export const Outbox: Service<Outbox, 'one'> = oneService('Outbox');

/** What `createOutbox` needs. */
export interface OutboxNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly listeners: readonly Listener[];
  readonly settings: EventsSettings;
}

/** Makes the outbox on a database that has `eventsSchema`. */
export function createOutbox({ database, listeners, ...needs }: OutboxNeeds): Outbox {
  const { clock, logger, settings } = needs;
  const store = createDeliveryStore(database);
  const stopping = new AbortController();
  const context = { ...needs, store, stopping: stopping.signal };
  const working = new Map<string, Promise<void>>();

  const repeat = listeners.find(
    ({ name }, index) => listeners.findIndex((one) => one.name === name) !== index,
  );
  if (repeat)
    throw new MortiseError(
      'setup',
      'duplicate-name',
      `Two listeners are named "${repeat.name}". Rename one.`,
    );

  async function idle(): Promise<void> {
    await Promise.all(working.values());
  }

  async function revise(id: number | 'all', state: 'pending' | 'delivered'): Promise<number> {
    const count = await store.revise(id, state, clock.now());
    if (count > 0 || id === 'all') return count;
    throw new MortiseError('not-found', 'dead-letter-not-found', `There is no dead letter ${id}.`);
  }

  return {
    async dispatch() {
      for (const lane of await store.dueLanes(clock.now())) {
        const key = JSON.stringify([lane.listener, lane.channel]);
        // If this node lacks the listener, its rows wait for another node, or until it is switched on again.
        const listener = listeners.find(({ name }) => name === lane.listener);
        if (!listener || working.has(key)) continue;
        const work = workLane(context, lane, listener)
          .catch((error: unknown) =>
            logger.error({ ...lane, cause: messageOf(error) }, 'Delivering events failed.'),
          )
          .finally(() => working.delete(key));
        working.set(key, work);
      }
    },
    idle,
    stop() {
      stopping.abort();
      return idle();
    },
    backlog: async () => ({
      pending: await store.count('pending'),
      dead: await store.count('dead'),
    }),
    deadLetters: () => inChunks((last: DeadLetter | undefined) => store.dead(last?.id ?? 0, 500)),
    replay: (id) => revise(id, 'pending'),
    discard: (id) => revise(id, 'delivered'),
    prune: () => store.prune(new Date(clock.now().getTime() - settings.keepDays * DAY_MS)),
  };
}
